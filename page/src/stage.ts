// A player, with the ways to save what it shows.

import { Player } from "player/player.js";
import type { Recording } from "player/timeline.js";
import { element } from "./dom.js";
import { ask } from "./engine.js";
import type { Question } from "./messages.js";
import { actions, saving } from "./parts.js";
import { download, snapshot, svgFile } from "./save.js";

export class Stage {
  readonly player = new Player();
  readonly element: HTMLElement;
  #question: Question = {};

  constructor() {
    const saves = actions({
      ...saving("tree", () => snapshot(this.player.picture)),
      "Save all the steps as SVG": async () => download("steps.svg", svgFile((await ask("figure", this.#question)).svg)),
    });
    this.element = element("section", { class: "player", hidden: "" }, this.player, saves);
  }

  /** Shows the start of the run of `question`, or nothing if it has no recording. */
  show(question: Question, recording: Recording | null): void {
    this.#question = question;
    this.element.hidden = recording === null;
    if (recording) this.player.load(recording);
    else this.player.setPlaying(false);
  }
}
