// What a view of the page must have.

import type { Form } from "./form.js";
import type { Catalogue, Question } from "./messages.js";

export interface View {
  title: string;
  intro: string;
  /** What it opens on. */
  example: Question;
  /** If the address has none of these options, the example fills in what it lacks. */
  needs: string[];
  /** It holds the question, with whatever has been typed since. */
  form: Form;
  /** What stands between the form and the answer, and stays if that is refused. */
  controls?: HTMLElement[];
  result: HTMLElement;
  /** Fills the result. It gives the headline as soon as that shows. */
  show(question: Question): Promise<string>;
  /** The first and the last part that someone who has just asked must see, and the one that counts if they do not fit. */
  inSight(): [first: Element, last: Element, chief: Element];
}

export interface Surroundings {
  catalogue: Catalogue;
  /** Asks another question of the same view, and puts it in the address. Unless it `stays`, the window goes to the answer. */
  go: (question: Question, stays?: boolean) => Promise<void>;
}
