// What a view of the page must have.

import type { Catalogue, Question } from "./messages.js";

export interface View {
  title: string;
  intro: string;
  /** What it opens on. */
  example: Question;
  /** If the address has none of these options, the example fills in what it lacks. */
  needs: string[];
  /** The options that it takes. */
  names: string[];
  /** What stands above the answer, and stays if that is refused. */
  controls: HTMLElement[];
  result: HTMLElement;
  /** Sets the controls, and fills the result. It gives the headline as soon as that shows. */
  show(question: Question): Promise<string>;
}

export interface Surroundings {
  catalogue: Catalogue;
  /** Asks another question of the same view, and puts it in the address. */
  go: (question: Question) => Promise<void>;
}
