// Sends requests to the worker in turn. To cancel one is to end the worker, and to start another.

import { byId } from "./dom.js";
import type { Answers, Command, Message, Question, Refused } from "./messages.js";
import { hideWork, showProgress, showWork } from "./status.js";

/** Why a request has no answer. If it has a command, that can do what the page did not. */
export class Refusal extends Error {
  place: string[] = [];
  options: string[] = [];

  constructor(message: string, readonly command?: Command) {
    super(message);
  }

  static of({ text, place, options, isTooLarge }: Refused, command?: Command): Refusal {
    return Object.assign(new Refusal(text, isTooLarge ? command : undefined), { place, options });
  }
}

/** Ends a request whose question the user has left. Nothing need be shown of it. */
export class Abandoned extends Error {}

interface Job {
  request: string;
  command?: Command;
  hearPart?: (part: string) => void;
  resolve: (answer: unknown) => void;
  reject: (reason: Error) => void;
}

const workerAddress = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }));
/** The requests that have no answer yet. The worker is busy with the first. */
const jobs: Job[] = [];
let worker: Worker | undefined;

export function ask<Kind extends keyof Answers>(kind: Kind, question: Question, hearPart?: (part: string) => void): Promise<Answers[Kind]> {
  return new Promise((resolve, reject) => {
    const request = JSON.stringify({ ask: kind, question });
    jobs.push({ request, hearPart, resolve: (answer) => resolve(answer as Answers[Kind]), reject });
    if (jobs.length === 1) sendNext();
  });
}

export function cancel(): void {
  stop((job) => new Refusal("you cancelled this work", job.command));
}

export function abandon(): void {
  stop(() => new Abandoned());
}

function stop(reason: (job: Job) => Error): void {
  if (jobs.length === 0) return;
  worker?.terminate();
  worker = undefined;
  hideWork();
  for (const job of jobs.splice(0)) job.reject(reason(job));
}

function crash(cause: string): void {
  stop((job) => new Refusal(`the browser could not finish this, perhaps for lack of memory or because it is too old (${cause})`, job.command));
}

function startWorker(): Worker {
  const own = new Worker(workerAddress);
  own.addEventListener("message", ({ data }: MessageEvent<string>) => own === worker && hear(JSON.parse(data) as Message));
  own.addEventListener("error", ({ message }) => own === worker && crash(message));
  own.postMessage(byId("module").textContent);
  return own;
}

function sendNext(): void {
  if (jobs.length === 0) return hideWork();
  showWork();
  worker ??= startWorker();
  worker.postMessage(jobs[0].request);
}

function hear(message: Message): void {
  const [job] = jobs;
  if ("crash" in message) crash(message.crash);
  else if ("command" in message) job.command = message.command;
  else if ("percent" in message) showProgress(message.percent);
  else if ("part" in message) job.hearPart?.(message.part);
  else {
    if ("answer" in message) job.resolve(message.answer);
    else job.reject(Refusal.of(message.refusal, job.command));
    jobs.shift();
    sendNext();
  }
}
