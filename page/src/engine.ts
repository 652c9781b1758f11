// Gives each request a worker of its own, so that none waits for another. To cancel one is to end its worker.

import { byId } from "./dom.js";
import type { Answers, Command, Edit, Message, Question, Refused } from "./messages.js";
import { type Work, showWork } from "./status.js";

type Kind = keyof Answers;

/** What each kind of request is doing, for someone who waits. */
const TITLES: Record<Kind, string> = {
  catalogue: "Starting",
  bound: "Working out the worst case",
  input: "Writing the input",
  chart: "Drawing the chart",
  run: "Running your keys",
  edit: "Changing the heap",
  figure: "Drawing the steps",
  compare: "Running both heaps",
  choose: "Comparing the heaps",
  game: "Playing the game",
};
/** These make a file that the user has asked for, so they go on after the user has left their question. */
const SAVES: Kind[] = ["input", "figure"];

/** Why a request has no answer. If it has a command, that can do what the page did not. */
export class Refusal extends Error {
  constructor(message: string, readonly command?: Command, readonly options: string[] = []) {
    super(message);
  }

  static of({ text, options, isTooLarge }: Refused, command?: Command): Refusal {
    return new Refusal(text, isTooLarge ? command : undefined, options);
  }
}

/** Ends a request whose question the user has left. Nothing need be shown of it. */
export class Abandoned extends Error {}

interface Job extends Work {
  kind: Kind;
  worker: Worker;
  command?: Command;
  reject: (reason: Error) => void;
}

const workerAddress = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }));
/** The requests that have no answer yet. The bar shows the last. */
let jobs: Job[] = [];
/** A worker that has finished. Only one is kept, since none gives its memory back. */
let spare: Worker | undefined;

function takeWorker(): Worker {
  const worker = spare ?? new Worker(workerAddress);
  if (!spare) worker.postMessage(byId("module").textContent);
  spare = undefined;
  return worker;
}

function finish(job: Job): void {
  job.worker.onmessage = job.worker.onerror = null;
  jobs = jobs.filter((other) => other !== job);
  showWork(jobs.at(-1));
}

function stop(job: Job, reason: Error): void {
  finish(job);
  job.worker.terminate();
  job.reject(reason);
}

function crash(job: Job, cause: string): void {
  stop(job, new Refusal(`the browser could not finish this, perhaps for lack of memory or because it is too old (${cause})`, job.command));
}

export function ask<Own extends Kind>(kind: Own, question: Question, extra: { edit?: Edit; hearPart?: (part: string) => void } = {}): Promise<Answers[Own]> {
  return new Promise((resolve, reject) => {
    const job: Job = { kind, title: TITLES[kind], began: performance.now(), worker: takeWorker(), reject };
    job.worker.onerror = ({ message }) => crash(job, message);
    job.worker.onmessage = ({ data }: MessageEvent<string>) => {
      const message = JSON.parse(data) as Message;
      if ("crash" in message) crash(job, message.crash);
      else if ("command" in message) job.command = message.command;
      else if ("percent" in message) job.percent = message.percent;
      else if ("part" in message) extra.hearPart?.(message.part);
      else {
        finish(job);
        spare?.terminate();
        spare = job.worker;
        if ("answer" in message) resolve(message.answer as Answers[Own]);
        else reject(Refusal.of(message.refusal, job.command));
      }
    };
    job.worker.postMessage(JSON.stringify({ ask: extra.edit ? { [kind]: extra.edit } : kind, question }));
    jobs.push(job);
    showWork(job);
  });
}

/** Ends the work that the bar shows. */
export function cancel(): void {
  const job = jobs.at(-1);
  if (job) stop(job, new Refusal("you cancelled this work", job.command));
}

/** Ends the work on the last question. */
export function abandon(): void {
  for (const job of jobs) if (!SAVES.includes(job.kind)) stop(job, new Abandoned());
}
