// The address holds the view and its question, as in `#n=500&model=libstdc%2B%2B&v=2`.

import type { Question } from "./messages.js";
import { fromVersion1 } from "./migration.js";

/** It rises whenever a name or a default changes what an address asks. An address without one is of version 1. */
const VERSION = "2";
/** Longer keys or scripts stay out of the address, which browsers and mail would cut short. */
const LONGEST_VALUE = 100_000;
const SWITCHES = ["heapify", "push", "first-push", "second-push", "ties", "text", "list"];
const [ON, OFF] = [/^(|1|y|yes|on|true)$/i, /^(0|n|no|off|false|none)$/i];
/** An address that names no view means the first of these whose option it has. */
const IMPLIED_VIEWS = { versus: "compare", pulls: "game", goal: "game", ops: "heap", keys: "sort" };

export interface Place {
  view: string;
  question: Question;
  /** The version of its address, if this page does not know that. */
  unknownVersion?: string;
  /** Whether its address asked it in other words, under an older version. */
  wasMigrated?: boolean;
}

function impliedView(question: Question): string {
  return Object.entries(IMPLIED_VIEWS).find(([name]) => name in question)?.[1] ?? "worst";
}

/** An option as the Rust code takes it. A switch that is neither on nor off is refused there. */
function mended([name, value]: [string, string]): [string, string][] {
  if (SWITCHES.includes(name)) return OFF.test(value.trim()) ? [] : [[name, ON.test(value.trim()) ? "1" : value]];
  // A library's name has no spaces, so in `libstdc++` a plus is meant as one.
  return [[name, ["model", "versus"].includes(name) ? value.replaceAll(" ", "+") : value]];
}

/** The address with those `names` that follow its `?` moved behind its `#`. Any other name there is the host's own. */
export function withoutAQuery(address: string, names: string[]): string {
  const url = new URL(address);
  const pairs = url.search.slice(1).split("&");
  const own = pairs.filter((pair) => [...names, "view", "v"].includes(pair.split("=")[0]));
  if (own.length === 0) return address;
  url.search = pairs.filter((pair) => !own.includes(pair)).join("&");
  url.hash = [...own, url.hash.slice(1)].filter(Boolean).join("&");
  return url.href;
}

export function readAddress(hash: string): Place {
  const given = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  const { view: named, v: version = "1", ...question } = given;
  const entries = Object.entries(question).flatMap(mended);
  const [view, asked] = [named ?? impliedView(question), Object.fromEntries(entries)];
  if (version !== "1") return { view, question: asked, unknownVersion: version === VERSION ? undefined : version };
  const migrated = fromVersion1(view, asked);
  return { view, question: migrated, wasMigrated: Object.keys({ ...asked, ...migrated }).some((name) => migrated[name] !== asked[name]) };
}

export function without(name: string, question: Question): Question {
  return Object.fromEntries(Object.entries(question).filter(([own]) => own !== name));
}

export function fitsAnAddress(question: Question): boolean {
  return Object.values(question).every((value) => value.length <= LONGEST_VALUE);
}

export function addressOf({ view, question }: Place): string {
  const kept = Object.entries(question).map(([name, value]) => [name, value.length <= LONGEST_VALUE ? value : ""]);
  const named = view === impliedView(question) ? [] : [["view", view]];
  return `#${new URLSearchParams([...named, ...kept, ["v", VERSION]])}`;
}
