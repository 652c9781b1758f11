// What passes between the page and the crate heapworst-page. Sizes and totals come only as text.

import type { Recording } from "player/timeline.js";
import type { Shape } from "player/tree.js";

/** Each option's text, under the name of its flag. A switch is on if it is there. */
export type Question = Record<string, string>;

export interface Command {
  line: string;
  /** What to know before it is run. */
  remarks: string[];
  output: string | null;
}

export interface Summary {
  subject: string;
  headline: string;
  sentences: string[];
  parts: [name: string, cost: string][];
  notes: string[];
  command: Command;
}

export interface Heap {
  name: string;
  /** What people know it as. */
  title: string;
  canPush: boolean;
}

export interface Option {
  caption: string;
  isSwitch: boolean;
  /** Each value that it may have, if there are only a few, before its meaning. */
  choices: [value: string, meaning: string][];
  /** What holds if it is left out. */
  default: string;
}

/** Why there is no answer, in the page's own terms. */
export interface Refused {
  text: string;
  /** The options that would mend it. */
  options: string[];
  /** Whether the command can do what the browser cannot. */
  isTooLarge: boolean;
}

export interface Catalogue {
  version: string;
  options: Record<string, Option>;
  models: Heap[];
  libraries: Heap[];
}

export interface Budget {
  headline: string;
  covered: string;
  /** Each way that the question leaves open, with the options that fix it. */
  ways: { budget: string; flags: string; options: Question; isShown: boolean }[];
}

export interface WorstInput {
  title: string;
  /** A small input, whole. */
  keys: string | null;
  /** What its file is called. */
  file: string;
  /** Why the page cannot write it. */
  refusal: Refused | null;
  command: Command;
}

export interface Run {
  summary: Summary;
  recording: Recording | null;
  /** The question that it alone answers. */
  question: Question;
  /** What its files are named after. */
  stem: string;
  /** That of one of two runs that are compared. */
  name?: string;
}

/** Many heaps on one workload. */
export interface Choice {
  task: string;
  /** The columns' names, and then each row's cells. */
  grid: string[][];
  legend: string[];
  notes: string[];
  csv: string;
  markdown: string;
  latex: string;
  /** It is null if there are too many lines to tell apart. */
  svg: string | null;
  command: Command;
}

/** What a button does to a script: it adds a line, starts again from one, or takes off the last operation. */
export type Edit = { add: string } | { start: string } | "undo";

/** A move of the game. */
export interface Pull {
  /** The index of its key's box in the tree, from 0. */
  box: number;
  key: number;
  credit: number;
}

export interface Game {
  summary: Summary;
  tree: Shape;
  heap: number[];
  moves: Pull[];
  last: Pull | null;
  input: string;
  goal: number;
  /** The goal in words, and how the game stands towards it. */
  aim: string;
  verdict: string;
  outlook: { kind: "open"; hint: Pull } | { kind: "won" } | { kind: "lost"; undo: number };
}

/** The answer to each kind of request. */
export interface Answers {
  catalogue: Catalogue;
  bound: { summary: Summary; budget: Budget; input: WorstInput | null };
  /** The keys come before it, in parts. */
  input: null;
  chart: { wide: string; narrow: string; name: string; command: Command };
  run: Run;
  /** The new question, and how many operations are as they were. */
  edit: { question: Question; kept: number };
  figure: { svg: string };
  compare: { headline: string; haveOneOrder: boolean; runs: [Run, Run] };
  choose: Choice;
  game: Game;
}

/** An answer or a refusal ends the work on a request. So does a crash, which only the worker can report. */
export type Message =
  | { command: Command }
  | { percent: number }
  | { part: string }
  | { answer: unknown }
  | { refusal: Refused }
  | { crash: string };
