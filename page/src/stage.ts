// A player, with the ways to save what it shows.

import { Player } from "player/player.js";
import { element, fill } from "./dom.js";
import { ask } from "./engine.js";
import type { Run } from "./messages.js";
import { actions, saving } from "./parts.js";
import { download, snapshot, svgFile } from "./save.js";

export class Stage {
  readonly player = new Player();
  readonly #saves = element("div", { class: "columns" });
  readonly element = element("section", { class: "player", hidden: "" }, this.player, this.#saves);
  /** What the player has loaded. */
  #loaded = "";

  /** Shows these runs, unless one is too long to have a recording. The same ones as last time keep their place. */
  show(...runs: Run[]): boolean {
    const recordings = runs.flatMap(({ recording }) => recording ?? []);
    const canPlay = runs.length > 0 && recordings.length === runs.length;
    this.element.hidden = !canPlay;
    this.player.setPlaying(false);
    const names = runs.map(({ name }) => name ?? "");
    const wanted = canPlay ? JSON.stringify([recordings, names]) : this.#loaded;
    if (wanted !== this.#loaded) this.player.load(recordings, names);
    this.#loaded = wanted;
    fill(this.#saves, ...runs.map((run, index) => canPlay && this.#savesOf(run, index)));
    return canPlay;
  }

  /** The lowest part that must be in view for the run to be watched. */
  get lastTree(): Element | undefined {
    return this.element.hidden ? undefined : this.player.scenes.at(-1)?.picture;
  }

  #savesOf({ question, stem, name }: Run, index: number): HTMLElement {
    const [{ picture }, timeline] = [this.player.scenes[index], this.player.clock.timelines[index]];
    const works = {
      ...saving("tree", () => `tree-${stem}-step-${timeline.now > 0 ? timeline.frame.step + 1 : 0}`, () => snapshot(picture)),
      "Save all the steps as SVG": async () => download(`steps-${stem}.svg`, svgFile((await ask("figure", question)).svg)),
    };
    return element("div", {}, name && element("h3", {}, name), actions(works));
  }
}
