// The address holds the view and its question, as in `#n=500&model=libstdc%2B%2B`.

import type { Question } from "./messages.js";

/** Longer keys or scripts stay out of the address, which browsers and mail would cut short. */
const LONGEST_VALUE = 100_000;
const SWITCHES = ["push", "ties", "text", "list"];
/** An address that names no view means the first of these whose option it has. */
const IMPLIED_VIEWS = { versus: "compare", pulls: "game", ops: "heap", keys: "sort" };

export interface Place {
  view: string;
  question: Question;
}

function impliedView(question: Question): string {
  return Object.entries(IMPLIED_VIEWS).find(([name]) => name in question)?.[1] ?? "worst";
}

export function readAddress(hash: string): Place {
  const given = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  const { view, ...question } = given;
  const isOff = ([name, value]: [string, string]): boolean => SWITCHES.includes(name) && ["0", "false", "no"].includes(value);
  // A library's name has no spaces, so in `libstdc++` a plus is meant as one.
  const mended = ([name, value]: [string, string]): [string, string] => [name, ["model", "versus"].includes(name) ? value.replaceAll(" ", "+") : value];
  const entries = Object.entries(question).filter((entry) => !isOff(entry)).map(mended);
  return { view: view ?? impliedView(question), question: Object.fromEntries(entries) };
}

export function without(name: string, question: Question): Question {
  return Object.fromEntries(Object.entries(question).filter(([own]) => own !== name));
}

export function fitsAnAddress(question: Question): boolean {
  return Object.values(question).every((value) => value.length <= LONGEST_VALUE);
}

export function addressOf({ view, question }: Place): string {
  const kept = Object.entries(question).map(([name, value]) => [name, value.length <= LONGEST_VALUE ? value : ""]);
  return `#${new URLSearchParams(view === impliedView(question) ? kept : [["view", view], ...kept])}`;
}
