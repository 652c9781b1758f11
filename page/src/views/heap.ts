// One heap, and operations on it. Each button changes the script in the form, which is then run whole.

import { bringIntoView, button, element, fill, row } from "../dom.js";
import { Refusal, ask } from "../engine.js";
import { AS_TYPED, OF_A_HEAP, OF_A_SCRIPT, OF_KEYS, box, firstKeys, labelled, library, option, options } from "../fields.js";
import { Form } from "../form.js";
import type { Edit, Question } from "../messages.js";
import { answer, attempt, terminal } from "../parts.js";
import { Stage } from "../stage.js";
import { toast } from "../status.js";
import { Trail } from "../trail.js";
import type { Surroundings, View } from "../view.js";

export const SCRIPT_HINT = "One operation a line: heapify 4 1 3, push 5, pop, peek, replace 2, remove 4 or change 3 9.";

export function heapView({ catalogue, go }: Surroundings): View {
  const example = { ops: "heapify 15 62 8 37 21 54" };
  const [script, start] = [box("ops", "Script", SCRIPT_HINT), firstKeys()];
  // The example builds a heap of its own, and so gives way to the user's.
  start.element.addEventListener("input", () => script.read().ops === example.ops && script.show({}));
  const form = new Form(
    {
      main: [library(catalogue, "model", "Library", (heap) => heap.canPush), option(catalogue, "order")],
      submit: "Run the script",
      more: [script, start, ...options(catalogue, `${OF_A_SCRIPT} ${OF_A_HEAP} push ${OF_KEYS}`)],
      moreTitle: "Type or paste a script, and more options",
      example,
    },
    (question, stays) => {
      noteANewScript(question);
      return go(question, stays);
    },
  );
  const typed = element("input", { name: "key", size: "14", value: "70", ...AS_TYPED });
  const [words, command, trouble] = [element("div"), element("div"), element("div")];
  const [stage, trail] = [new Stage(), new Trail("ops")];
  /** The last question that had an answer, until its script is replaced. */
  let shown: Question = {};
  /** The step from which the next answer is played. Without one, its end is shown. */
  let playsFrom: number | undefined;
  /** Whether the last press was refused, and so is a mistake that Undo must take back alone. */
  let wasRefused = false;
  /** Each press waits for the one before it, so that no quick click is lost. */
  let presses: Promise<void> = Promise.resolve();

  /** A press that is refused leaves the heap and the script as they were. */
  function press(work: () => Promise<void>): void {
    presses = presses.then(async () => {
      const error = operations.isConnected && (await attempt(trouble, work));
      wasRefused = error instanceof Refusal && work !== undo;
      if (!(error instanceof Refusal) || !trouble.isConnected) return;
      trouble.firstElementChild?.append(form.waysTo(error.options));
      bringIntoView(operations, trouble);
    });
  }

  /** Once Undo has taken off all of a script that was typed, it comes to the heap that this replaced. */
  function noteANewScript(question: Question): void {
    if (question.ops === shown.ops) return;
    if (shown.ops && shown.ops !== example.ops) trail.note(shown, { ...question, ops: "" });
    shown = {};
  }

  function isRewound(): boolean {
    const { player } = stage;
    return stage.lastTree !== undefined && !player.isPlaying && player.clock.now < player.clock.last;
  }

  async function change(edit: Edit): Promise<void> {
    const before = form.read();
    const { question, kept } = await ask("edit", before, { edit });
    noteANewScript(before);
    if (edit !== "undo") {
      trail.note(before, question);
      playsFrom = kept;
      if ("add" in edit && isRewound()) toast("You were looking at an earlier step, and this follows the last one. To take an operation back, press Undo.");
    }
    await go(question);
  }

  /** It takes back the last press, or else the last operation of a script that came from elsewhere. */
  async function undo(): Promise<void> {
    if (wasRefused) return toast("That press was refused, so the heap is as it was.");
    const before = trail.back(form.read());
    return before ? go(before) : change("undo");
  }

  function pressWithKeys(edit: (keys: string) => Edit): void {
    const keys = typed.value.trim();
    // After Enter, the next key can be typed at once. A click must not raise a phone's keyboard.
    if (document.activeElement === typed) typed.select();
    press(() => (keys === "" ? Promise.reject(new Refusal("there is no key in the box: type one, such as 42")) : change(edit(keys))));
  }

  const [insert, remove] = [element("button", { class: "primary", value: "push" }, "Insert"), element("button", { value: "remove" }, "Remove")];
  const operations = element(
    "form",
    {},
    row(
      labelled("Key, or several with spaces", null, typed),
      insert,
      remove,
      button("Build a new heap", () => pressWithKeys((keys) => ({ start: `heapify ${keys}` }))),
      button("Pop the root", () => press(() => change({ add: "pop" }))),
      button("Undo", () => press(undo)),
      button("Clear", () => press(() => change({ start: "" }))),
    ),
  );
  typed.addEventListener("focus", () => typed.select());
  // A double click would give the same key twice.
  for (const own of [insert, remove]) own.addEventListener("click", (event) => event.detail > 1 && event.preventDefault());
  operations.addEventListener("submit", (event) => {
    event.preventDefault();
    const verb = (event.submitter ?? insert).getAttribute("value");
    pressWithKeys((keys) => ({ add: `${verb} ${keys}` }));
  });

  return {
    title: "Insert and remove",
    intro: "Work a heap by hand, and watch how a library does each operation. For a library that can only sort, go to “Your keys”.",
    example,
    needs: ["ops"],
    form,
    controls: [operations, trouble],
    result: element("div", { class: "result" }, stage.element, words, command),
    inSight: () => [operations, stage.lastTree ?? words, stage.lastTree ?? words],
    async show(question) {
      const from = playsFrom;
      [playsFrom, wasRefused] = [undefined, false];
      fill(trouble);
      const run = await ask("run", question);
      shown = form.read();
      fill(words, answer(run.summary));
      fill(command, terminal(run.summary.command));
      if (stage.show(run)) {
        const { player } = stage;
        player.jump(from === undefined ? player.clock.last : player.clock.rests[from]);
        player.setPlaying(player.clock.now < player.clock.last);
      }
      return run.summary.headline;
    },
  };
}
