// The paper's game. The address holds the keys that were pulled, and the Rust code plays them.

import { Tree } from "player/tree.js";
import { addressOf } from "../address.js";
import { bringIntoView, button, element, fill, row, setAttributes } from "../dom.js";
import { ask } from "../engine.js";
import type { Game, Pull } from "../messages.js";
import { actions, answer, attempt, saving, terminal } from "../parts.js";
import { snapshot } from "../save.js";
import type { Surroundings, View } from "../view.js";

/** In milliseconds. */
const GLIDE = 450;
const RULES =
  "Click a key with a thick border to pull it down into the dashed place. The keys above it each move down a level, and a new largest key takes the root. That undoes one pop, and you score the comparisons that the pop makes: the number after the plus. The best move now is not always the best later. (The command calls a move's score its credit, and your total the payoff.)";

function describe({ key, credit, loss }: Pull): string {
  const shortfall = loss === 0 ? "" : ` The costliest pop of a heap this size makes ${loss} more.`;
  return `You pulled down ${key}, and scored ${credit}.${shortfall}`;
}

export function gameView({ go }: Surroundings): View {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  setAttributes(svg, { class: "tree game", role: "group", "aria-label": "The heap" });
  const [words, command, trouble] = [element("div"), element("div"), element("div")];
  const remark = element("p", { class: "remark", role: "status" });
  const replay = element("a", { class: "button" }, "Sort the keys that build this heap");
  let pulls: string[] = [];
  let shown: { tree: Tree; heap: number[] } | undefined;

  const play = (keys: string[]): void => void go(keys.length > 0 ? { pulls: keys.join(",") } : {});
  const say = (text: string): void => fill(remark, text);

  async function hint(): Promise<void> {
    const { move, sentence } = await ask("hint", pulls.length > 0 ? { pulls: pulls.join(",") } : {});
    shown?.tree.boxes[move.box].group.classList.add("compared");
    shown?.tree.reveal(move.box, move.box);
    bringIntoView(controls, stage);
    say(sentence);
  }

  function makeButton(group: Element, { key, credit }: Pull): void {
    const next = [...pulls, String(key)];
    const pull = (): void => play(next);
    setAttributes(group, { role: "button", tabindex: 0, "aria-label": `Pull down ${key}, +${credit} comparisons` });
    group.addEventListener("click", pull);
    group.addEventListener("keydown", (event) => {
      if (!(event instanceof KeyboardEvent) || !["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      pull();
    });
  }

  function draw({ tree: shape, heap, moves }: Game): void {
    const hadFocus = svg.contains(document.activeElement);
    const tree = new Tree(svg, shape);
    // The keys are small numbers too, so a box's position would be taken for one.
    for (const position of svg.querySelectorAll(".position")) position.remove();
    tree.show(heap.length, "moved");
    heap.forEach((key, box) => {
      const [move, { group }] = [moves.find((own) => own.box === box), tree.boxes[box]];
      tree.show(box, move ? "pullable" : "", String(key), move ? `+${move.credit}` : "");
      if (move) makeButton(group, move);
      else if (moves.length > 0) group.addEventListener("click", () => say(`${key} cannot be pulled down: in the dashed place it would be larger than its parent.`));
      const from = shown?.heap.indexOf(key) ?? box;
      if (from !== box) tree.glide(from < 0 ? undefined : from, box, GLIDE);
    });
    tree.reveal(heap.length, heap.length);
    if (hadFocus) svg.querySelector<SVGElement>("[role=button]")?.focus({ preventScroll: true });
    shown = { tree, heap };
  }

  const controls = row(
    button("Hint", () => void attempt(trouble, hint)),
    button("Undo", () => play(pulls.slice(0, -1))),
    button("Start again", () => play([])),
  );
  const stage = element("div", { class: "stage" }, svg);

  return {
    title: "The game",
    intro: "Build the heap that is hardest to empty, by running heapsort backwards.",
    example: {},
    needs: [],
    names: ["pulls"],
    controls: [element("details", { open: "" }, element("summary", {}, "The rules"), element("p", {}, RULES)), controls, trouble],
    result: element("div", { class: "result" }, remark, stage, words, actions(saving("heap", () => snapshot(svg)), replay), command),
    async show(question) {
      pulls = question.pulls ? question.pulls.split(",") : [];
      fill(trouble);
      const game = await ask("game", pulls.length > 0 ? question : {});
      draw(game);
      say(game.last ? `${describe(game.last)} ${game.summary.headline}.` : "There is only one key, so click 1 to begin.");
      fill(words, answer(game.summary));
      fill(command, terminal(game.summary.command));
      replay.href = addressOf({ view: "sort", question: { keys: game.input } });
      return game.summary.headline;
    },
  };
}
