// Two libraries on the same keys, or the same script.

import { describeParting } from "player/story.js";
import { bringIntoView, button, element, fill } from "../dom.js";
import { ask } from "../engine.js";
import { type Field, OF_A_SCRIPT, box, firstKeys, library, option, options, workload } from "../fields.js";
import { Form } from "../form.js";
import type { Run } from "../messages.js";
import { answer, terminal } from "../parts.js";
import { Stage } from "../stage.js";
import type { Surroundings, View } from "../view.js";
import { SCRIPT_HINT } from "./heap.js";
import { EXAMPLE_KEYS, OF_A_RUN, keysBox } from "./sort.js";

/** The options that one of two libraries may have alone. */
const OF_ONE_SIDE = "arity loop push";

function side({ summary }: Run): HTMLElement {
  return element("div", { class: "side" }, answer({ ...summary, headline: summary.subject, subject: summary.headline }, "h3"), terminal(summary.command));
}

export function compareView({ catalogue, go }: Surroundings): View {
  const example = { keys: EXAMPLE_KEYS, model: "classic", versus: "libstdc++" };
  const [work, keys, script, start] = [workload({ ops: "Run the script below" }), keysBox(), box("ops", "A script to run in place of a sort", SCRIPT_HINT), firstKeys()];
  /** The field is only for a script, or only for the other workloads. Meanwhile it keeps its text, and has no part in the question. */
  const only = (forAScript: boolean, field: Field): Field => ({
    ...field,
    show: (question) => "ops" in question === forAScript && field.show(question),
    read: () => ((work.kind.value === "ops") === forAScript ? field.read() : {}),
  });
  keys.show(example);
  script.element.addEventListener("input", () => {
    work.show({ ops: "" });
    keys.element.hidden = true;
  });
  const form = new Form(
    {
      main: [only(false, keys), library(catalogue, "model", "First library"), library(catalogue, "versus", "Second library"), option(catalogue, "order"), work],
      submit: "Compare",
      more: [only(true, script), only(true, start), ...options(catalogue, `${OF_A_SCRIPT} ${OF_A_RUN}`), ...options(catalogue, OF_ONE_SIDE, "first"), ...options(catalogue, OF_ONE_SIDE, "second")],
      moreTitle: "Type or paste a script, and more options",
      example,
    },
    go,
  );
  const [verdict, sides, stage] = [element("div"), element("div", { class: "columns" }), new Stage()];
  const unlikeOrders = element(
    "div",
    { class: "note row" },
    element("p", {}, "One is a min-heap and the other a max-heap, so they rank the keys in opposite ways, and this does not compare like with like."),
    button("Make both min-heaps", () => void go({ ...form.read(), order: "min" })),
  );

  function parting(runs: Run[]): HTMLElement {
    const { player } = stage;
    const { text, tick } = describeParting(player.clock, runs.map(({ name }) => name ?? ""));
    const jump = (): void => {
      player.jump(tick ?? 0);
      player.focus({ preventScroll: true });
      bringIntoView(player, stage.lastTree);
    };
    return element("div", { class: "row parting" }, element("p", {}, text), tick !== undefined && button("Show where they part", jump));
  }

  return {
    title: "Side by side",
    intro: "Libraries differ in how a key finds its place in the heap. Give two of them the same keys, and see where they part.",
    example,
    needs: ["keys", "ops"],
    form,
    result: element("div", { class: "result" }, verdict, stage.element, sides),
    inSight: () => [verdict, verdict, verdict],
    async show(question) {
      keys.element.hidden = "ops" in question;
      if (question.ops === "") script.element.closest("details")?.setAttribute("open", "");
      const { headline, haveOneOrder, runs } = await ask("compare", question);
      fill(verdict, element("h2", { class: "headline" }, headline), !haveOneOrder && unlikeOrders, stage.show(...runs) && parting(runs));
      fill(sides, ...runs.map(side));
      return headline;
    },
  };
}
