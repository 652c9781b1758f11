// A view's question, as a form.

import { type Child, bringIntoView, element, row } from "./dom.js";
import type { Field } from "./fields.js";
import type { Question } from "./messages.js";

const START_OF_AN_ANSWER = ".refusal, .result:not([hidden]) :is(.budget, .headline, .player:not([hidden]))";

interface Layout {
  /** The fields that are always in view. */
  main: Field[];
  /** The text of the button that sends what was typed. */
  submit: string;
  /** What stands beside that button. */
  actions?: Child[];
  more: Field[];
  moreTitle?: string;
}

export class Form {
  readonly element = element("form");
  readonly names: string[];
  readonly #fields: Field[];
  readonly #more: Field[];
  readonly #details: HTMLDetailsElement;

  /** A choice is sent at once. Typed text waits for Enter or the button, which goes with the typed fields. */
  constructor({ main, submit, actions = [], more, moreTitle }: Layout, send: (question: Question) => Promise<void>) {
    this.#fields = [...main, ...more];
    this.#more = more;
    this.names = this.#fields.flatMap((field) => field.names);
    const buttons = row(element("button", { class: "primary" }, submit), ...actions);
    const rowOf = (fields: Field[], last: Child): HTMLElement => row(...fields.map((field) => field.element), last);
    const isTypedInView = main.some((field) => field.element.querySelector("input, textarea"));
    this.#details = element("details", {}, element("summary", {}, moreTitle ?? "More options"), rowOf(more, !isTypedInView && buttons));
    this.element.append(rowOf(main, isTypedInView && buttons), this.#details);
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      // On a phone the form fills the screen, and the answer would change unseen.
      void send(this.read()).then(() => bringIntoView(document.querySelector(START_OF_AN_ANSWER) ?? this.element));
    });
    this.element.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLElement && target.matches("select, [type=checkbox]")) void send(this.read());
    });
  }

  read(): Question {
    return Object.assign({}, ...this.#fields.map((field) => field.read())) as Question;
  }

  /** An option that is set must not be hidden, unless it is one of those that are `always` set. */
  show(question: Question, always: string[] = []): void {
    for (const field of this.#fields) field.show(question);
    const isSet = (name: string): boolean => name in question && !always.includes(name);
    if (this.#more.some((field) => field.names.some(isSet))) this.#details.open = true;
  }
}
