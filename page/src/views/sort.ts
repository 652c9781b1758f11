// A real run of the user's keys.

import { button, element, fill } from "../dom.js";
import { ask } from "../engine.js";
import { type Field, OF_A_HEAP, OF_A_WORKLOAD, OF_KEYS, box, library, option, options, workload } from "../fields.js";
import { Form } from "../form.js";
import { answer, terminal } from "../parts.js";
import { Stage } from "../stage.js";
import type { Surroundings, View } from "../view.js";

export const EXAMPLE_KEYS = "4 1 3 2 16 9 10 14 8 7";

export function keysBox(): Field {
  return box("keys", "Keys", "Numbers or letters, with spaces or commas between them. For a merge, give each sorted run a line.");
}

export const OF_A_RUN = `${OF_A_HEAP} ${OF_A_WORKLOAD} push ties ${OF_KEYS}`;

/** Ten different numbers under 100. */
function randomKeys(): string {
  const keys = new Set<number>();
  while (keys.size < 10) keys.add(1 + Math.floor(Math.random() * 99));
  return [...keys].join(" ");
}

export function sortView({ catalogue, go }: Surroundings): View {
  const example = { keys: EXAMPLE_KEYS };
  const form = new Form(
    {
      main: [keysBox(), library(catalogue, "model", "Library"), option(catalogue, "order"), workload()],
      submit: "Count them",
      actions: [button("Use random keys", useRandomKeys)],
      more: options(catalogue, OF_A_RUN),
      example,
    },
    go,
  );
  const [words, command, stage] = [element("div"), element("div"), new Stage()];

  function useRandomKeys(): void {
    // Keys that were only typed go into the history first, so that Back finds them.
    if (form.isEdited) void go(form.read(), true);
    form.forgetTheText("keys");
    void go({ ...form.read(), keys: randomKeys() });
  }

  return {
    title: "Your keys",
    intro: "Type or paste some keys. They are really sorted, and you can step through every comparison.",
    example,
    needs: ["keys"],
    form,
    result: element("div", { class: "result" }, words, stage.element, command),
    inSight: () => [words, stage.lastTree ?? words, words],
    async show(question) {
      const run = await ask("run", question);
      fill(words, answer(run.summary));
      fill(command, terminal(run.summary.command));
      stage.show(run);
      return run.summary.headline;
    },
  };
}
