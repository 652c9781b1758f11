// One heap, and operations on it. Each button adds a line to the script, which is then run whole.

import { without } from "../address.js";
import { bringIntoView, button, element, fill, row } from "../dom.js";
import { Refusal, ask } from "../engine.js";
import { AS_TYPED, OF_A_HEAP, OF_A_SCRIPT, OF_KEYS, box, labelled, library, option, options } from "../fields.js";
import { Form } from "../form.js";
import type { Question } from "../messages.js";
import { answer, attempt, terminal } from "../parts.js";
import { Stage } from "../stage.js";
import type { Surroundings, View } from "../view.js";

export const SCRIPT_HINT = "One operation a line: heapify 4 1 3, push 5, pop, peek, replace 2, remove 4 or change 3 9.";

/** Takes the line number out of a refusal, since someone who pressed a button has seen no script. */
function withoutItsLine(error: unknown): never {
  if (error instanceof Refusal) error.place = [];
  throw error;
}

export function heapView({ catalogue, go }: Surroundings): View {
  const form = new Form(
    {
      main: [library(catalogue, "model", "Library", (heap) => heap.canPush), option(catalogue, "order")],
      submit: "Run the script",
      more: [box("ops", "Script", SCRIPT_HINT), box("keys", "A heap to start from", "Its array, from the root on. You may leave this empty.", false), ...options(catalogue, `${OF_A_SCRIPT} ${OF_A_HEAP} push ${OF_KEYS}`)],
      moreTitle: "Type or paste a script, and more options",
    },
    go,
  );
  const typed = element("input", { name: "key", size: "14", value: "70", ...AS_TYPED });
  const [words, command, trouble, stage] = [element("div"), element("div"), element("div"), new Stage()];
  /** The question that is shown. */
  let shown: Question = {};
  /** The step from which the next answer is played. Without one, its end is shown. */
  let playsFrom: number | undefined;
  /** Each edit waits for the one before it, so that no quick click is lost. */
  let edits: Promise<unknown> = Promise.resolve();

  /** An edit that is refused leaves the heap as it was. */
  function edit(change: () => { question: Question; from?: number }): void {
    const apply = async (): Promise<void> => {
      const { question, from } = change();
      await ask("run", question).catch(withoutItsLine);
      playsFrom = from;
      await go(question);
      bringIntoView(operations, stage.player.picture);
    };
    edits = edits.then(() => attempt(trouble, apply));
  }

  const lines = (): string[] => (shown.ops ?? "").split("\n").filter((line) => line.trim() !== "");
  const stepCount = (): number => (stage.element.hidden ? 0 : stage.player.timeline.steps.length);
  const add = (line: () => string): void => edit(() => ({ question: { ...shown, ops: [...lines(), line()].join("\n") }, from: stepCount() }));

  const startOver = (ops: () => string): void => edit(() => ({ question: { ...without("keys", shown), ops: ops() }, from: 0 }));

  /** The line that gives `verb` what is typed now. */
  function withKeys(verb: string): () => string {
    const keys = typed.value.trim();
    // After Enter, the next key can be typed at once. A click must not raise a phone's keyboard.
    if (document.activeElement === typed) typed.select();
    return () => {
      if (keys === "") throw new Refusal("there is no key in the box: type one, such as 42");
      return `${verb} ${keys}`;
    };
  }

  const operations = element(
    "form",
    {},
    row(
      labelled("Key, or several with spaces", null, typed),
      element("button", { class: "primary" }, "Insert"),
      button("Remove", () => add(withKeys("remove"))),
      button("Build a new heap", () => startOver(withKeys("heapify"))),
      button("Pop the root", () => add(() => "pop")),
      button("Undo", () => edit(() => ({ question: { ...shown, ops: lines().slice(0, -1).join("\n") } }))),
      button("Clear", () => startOver(() => "")),
    ),
  );
  operations.addEventListener("submit", (event) => {
    event.preventDefault();
    add(withKeys("push"));
  });

  return {
    title: "Insert and remove",
    intro: "Work a heap by hand, and watch how a library does each operation. For a library that can only sort, go to “Your keys”.",
    example: { ops: "heapify 15 62 8 37 21 54" },
    needs: ["ops"],
    names: form.names,
    controls: [form.element, operations, trouble],
    result: element("div", { class: "result" }, stage.element, words, command),
    async show(question) {
      const from = playsFrom;
      [shown, playsFrom] = [question, undefined];
      form.show(question, ["ops"]);
      fill(trouble);
      const { summary, recording } = await ask("run", question);
      fill(words, answer(summary));
      fill(command, terminal(summary.command));
      stage.show(question, recording);
      if (recording) {
        const { player } = stage;
        player.jump(from === undefined ? player.timeline.last : player.timeline.lastFrameOf(from - 1));
        player.setPlaying(player.timeline.now < player.timeline.last);
      }
      return summary.headline;
    },
  };
}
