// A view's question, as a form.

import { type Child, bringIntoView, button, element, fill, row } from "./dom.js";
import { type Field, OF_A_SCRIPT, OF_KEYS } from "./fields.js";
import type { Question } from "./messages.js";
import { toast } from "./status.js";
import type { Surroundings } from "./view.js";

interface Layout {
  /** The fields that are always in view. */
  main: Field[];
  /** The text of the button that sends what was typed, if anything is. */
  submit?: string;
  /** What stands beside that button. */
  actions?: Child[];
  more?: Field[];
  moreTitle?: string;
  /** What the view opens on. */
  example?: Question;
}

export class Form {
  readonly element = element("form");
  readonly names: string[];
  readonly #layout: Layout;
  readonly #fields: Field[];
  readonly #refusal = element("div");
  readonly #unsent = element("p", { class: "note unsent", hidden: "" });
  readonly #inUse = element("div", { class: "note row" });
  readonly #go: Surroundings["go"];
  readonly #details: HTMLDetailsElement;
  /** The last question that was asked, and what the fields then held. */
  #asked: Question = {};
  #asShown = "";
  /** The options whose text has been replaced since. */
  readonly #replaced = new Set<string>();

  /** A choice is sent at once. Typed text waits for Enter or the button, which goes with the typed fields. */
  constructor(layout: Layout, go: Surroundings["go"]) {
    const { main, submit, actions = [], more = [], moreTitle = "More options" } = layout;
    [this.#layout, this.#go] = [layout, go];
    this.#fields = [...main, ...more];
    this.names = this.#fields.flatMap((field) => field.names);
    const buttons = row(submit && element("button", { class: "primary" }, submit), ...actions);
    const rowOf = (fields: Field[], last: Child): HTMLElement => row(...fields.map((field) => field.element), last);
    const sendsInView = more.length === 0 || main.some((field) => field.element.querySelector("input, textarea"));
    // If all that is typed is folded away, the button follows the first field there.
    const rest = sendsInView ? [rowOf(more, null)] : [rowOf(more.slice(0, 1), buttons), rowOf(more.slice(1), null)];
    this.#details = element("details", {}, element("summary", {}, moreTitle), ...rest);
    fill(this.element, rowOf(main, sendsInView && buttons), this.#refusal, more.length > 0 && this.#details, this.#inUse, this.#unsent);
    fill(this.#unsent, submit && `Press “${submit}” to get the answer for what you have typed.`);
    this.element.addEventListener("input", () => (this.#unsent.hidden = !this.isEdited));
    this.element.addEventListener("submit", (event) => {
      event.preventDefault();
      void go(this.read());
    });
    this.element.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLElement && target.matches("select, [type=checkbox]")) void go(this.read(), true);
    });
    this.element.addEventListener("beforeinput", ({ target }) => target instanceof HTMLTextAreaElement && this.#beforeTyping(target));
  }

  read(): Question {
    return Object.assign({}, ...this.#fields.map((field) => field.read())) as Question;
  }

  /** Whether something has been typed since the last question. */
  get isEdited(): boolean {
    return JSON.stringify(this.read()) !== this.#asShown;
  }

  /** The question with all that has been typed. Until something is, that is the last one, even if no field can hold it. */
  get draft(): Question {
    return this.isEdited ? this.read() : this.#asked;
  }

  /** What says which options are set in the folded part, if it is on show. */
  get note(): Element | undefined {
    return this.#inUse.offsetParent ? this.#inUse : undefined;
  }

  show(question: Question): void {
    for (const field of this.#fields) field.show(question);
    [this.#asked, this.#asShown] = [question, JSON.stringify(this.read())];
    this.#replaced.clear();
    this.#unsent.hidden = true;
    this.#listOptionsInUse();
    fill(this.#refusal);
    for (const { element: own } of this.#fields) own.classList.remove("named");
  }

  /** Shows a refusal, and the fields of the options that it names. */
  refuse(refusal: HTMLElement, names: string[]): void {
    fill(this.#refusal, refusal);
    refusal.append(this.waysTo(names));
    for (const { element: own } of this.#fieldsOf(names)) {
      own.classList.add("named");
      if (this.#details.contains(own)) this.#details.open = true;
    }
    bringIntoView(refusal);
  }

  /** A button for each of these options that is in the folded part, which may be a long way off. */
  waysTo(names: string[]): HTMLElement {
    const wayTo = ({ element: own, title }: Field): HTMLElement =>
      button(`Go to “${title}”`, () => {
        this.#details.open = true;
        own.querySelector<HTMLElement>("[name]")?.focus();
      });
    return row(...this.#fieldsOf(names).filter((field) => this.#details.contains(field.element)).map(wayTo));
  }

  /** Clears the options that say how the text in the box `name` is read, since that is about to be replaced. */
  forgetTheText(name: string): void {
    const now = this.read();
    // Beside keys, a script has only its own options.
    const own = name === "keys" ? OF_KEYS : "keys" in now ? OF_A_SCRIPT : `${OF_A_SCRIPT} ${OF_KEYS}`;
    const stale = this.#fieldsOf(own.split(" ").filter((option) => option in now && now[option] === this.#asked[option]));
    for (const field of stale) field.show({});
    this.#replaced.add(name);
    this.#listOptionsInUse();
    if (stale.length > 0) toast(`Cleared for the new text: ${stale.map(({ title }) => `“${title}”`).join(", ")}.`);
  }

  #beforeTyping(box: HTMLTextAreaElement): void {
    const [name] = this.#fields.find((field) => field.element.contains(box))?.names ?? [];
    const [old, firstLine] = [box.value, (text: string): string => text.trim().split("\n")[0]];
    const isWholeText = box.selectionEnd - box.selectionStart >= old.trim().length;
    // What is set while a box has the example, or nothing, is meant for the text to come.
    const wasRead = this.#asked[name]?.trim() && old !== this.#layout.example?.[name] && !this.#replaced.has(name);
    // A table with the same header is read in the same way.
    box.oninput = () => isWholeText && wasRead && firstLine(box.value) !== firstLine(old) && this.forgetTheText(name);
  }

  #fieldsOf(names: string[]): Field[] {
    return this.#fields.filter((field) => field.names.some((name) => names.includes(name)));
  }

  /** An option that is set must be known of, even while its field is folded away. */
  #listOptionsInUse(): void {
    const { more = [], example = {} } = this.#layout;
    const used = more.filter((field) => Object.keys(field.read()).some((name) => !(name in example)));
    const isBox = (field: Field): boolean => field.element.querySelector("textarea") !== null;
    const words = (field: Field): string => `“${field.title}”${isBox(field) || field.element.matches(".toggle") ? "" : ` is ${Object.values(field.read())}`}`;
    const options = used.filter((field) => !isBox(field));
    const clear = (): void => {
      for (const field of options) field.show({});
      void this.#go(this.read());
    };
    this.#inUse.hidden = used.length === 0;
    fill(this.#inUse, element("span", {}, `Also set: ${used.map(words).join("; ")}.`), options.length > 0 && button("Unset", clear));
  }
}
