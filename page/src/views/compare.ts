// Two libraries on the same keys, or the same script.

import type { Player } from "player/player.js";
import { bringIntoView, button, element, fill, row } from "../dom.js";
import { ask } from "../engine.js";
import { OF_A_SCRIPT, box, library, options, workload } from "../fields.js";
import { Form } from "../form.js";
import { answer, terminal } from "../parts.js";
import { Stage } from "../stage.js";
import type { Surroundings, View } from "../view.js";
import { SCRIPT_HINT } from "./heap.js";
import { EXAMPLE_KEYS, OF_A_RUN, keysBox } from "./sort.js";

/** The options that one of two libraries may have alone. */
const OF_ONE_SIDE = "arity loop push";

/** The number of steps that it has finished. */
function stepsDone({ timeline }: Player): number {
  const step = timeline.now === 0 ? -1 : timeline.frame.step;
  return timeline.now === timeline.lastFrameOf(step) ? step + 1 : step;
}

export function compareView({ catalogue, go }: Surroundings): View {
  const form = new Form(
    {
      main: [keysBox(false), library(catalogue, "model", "First library"), library(catalogue, "versus", "Second library"), workload()],
      submit: "Compare",
      more: [box("ops", "A script to run in place of a sort", `${SCRIPT_HINT} Any keys above are the heap that it starts from.`, false), ...options(catalogue, `${OF_A_SCRIPT} order ${OF_A_RUN}`), ...options(catalogue, OF_ONE_SIDE, "first"), ...options(catalogue, OF_ONE_SIDE, "second")],
    },
    go,
  );
  const verdict = element("div");
  const sides = [0, 1].map(() => ({ name: element("h3"), stage: new Stage(), words: element("div", { class: "side" }) }));
  const players = sides.map(({ stage }) => stage.player);
  for (const player of players) player.classList.add("paired");

  function finishStep(): void {
    const step = Math.min(...players.map(stepsDone));
    for (const player of players) player.jump(player.timeline.lastFrameOf(step));
  }

  function playOrPause(): void {
    const isPlaying = players.some((player) => player.isPlaying);
    for (const player of players) player.setPlaying(!isPlaying);
  }

  const control = (text: string, action: () => void): HTMLElement =>
    button(text, () => {
      action();
      bringIntoView(both, players[0].picture);
    });
  const both = row(
    control("Play or pause both", playOrPause),
    control("Next whole step", finishStep),
    control("Restart", () => players.forEach((player) => player.jump(0))),
  );
  const legend = element("p", { class: "legend" }, "Small numbers are positions in the array. Keys that are being compared have a thick border, and those that just moved a dashed one.");
  const pair = element("div", { class: "pair" }, ...sides.map(({ name, stage }) => element("div", {}, name, stage.element)), legend);
  const details = element("div", { class: "columns" }, ...sides.map(({ words }) => words));

  return {
    title: "Side by side",
    intro: "Libraries differ in how a key finds its place in the heap. Give two of them the same keys, and see where they part.",
    example: { keys: EXAMPLE_KEYS, model: "rust-sorted-vec", versus: "libstdc++" },
    needs: ["keys", "ops"],
    names: form.names,
    controls: [form.element],
    result: element("div", { class: "result" }, verdict, both, pair, details),
    async show(question) {
      form.show(question);
      const { headline, remark, runs } = await ask("compare", question);
      fill(verdict, element("h2", { class: "headline" }, headline), remark && element("p", { class: "note" }, remark));
      runs.forEach(({ summary, recording, ...side }, index) => {
        const { name, stage, words } = sides[index];
        fill(name, side.name);
        stage.show(side.question, recording);
        fill(words, answer({ ...summary, headline: summary.subject, subject: summary.headline }, "h3"), terminal(summary.command));
      });
      both.hidden = pair.hidden = runs.some(({ recording }) => recording === null);
      return headline;
    },
  };
}
