// What the buttons of a view have changed, so that Undo can take it back.

import type { Question } from "./messages.js";

export class Trail {
  readonly #work: string;
  readonly #changes: { before: Question; after: Question }[] = [];

  /** The option `work` holds what the user has done, such as a script. */
  constructor(work: string) {
    this.#work = work;
  }

  note(before: Question, after: Question): void {
    if (Object.keys({ ...before, ...after }).some((name) => before[name] !== after[name])) this.#changes.push({ before, after });
  }

  /**
   * The question before the last change, if the work is as that change left it. What the change did not touch, such as a
   * library that was chosen since, stays as it is `now`.
   */
  back(now: Question): Question | undefined {
    const last = this.#changes.at(-1);
    if (!last || (last.after[this.#work] ?? "") !== (now[this.#work] ?? "")) return undefined;
    this.#changes.pop();
    const isChanged = ([name]: [string, string]): boolean => last.before[name] !== last.after[name];
    return Object.fromEntries([...Object.entries(now).filter((own) => !isChanged(own)), ...Object.entries(last.before).filter(isChanged)]);
  }
}
