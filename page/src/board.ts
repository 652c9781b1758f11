// The game's heap, whose keys can be clicked.

import { Tree } from "player/tree.js";
import { element, setAttributes } from "./dom.js";
import type { Game, Pull } from "./messages.js";

/** In milliseconds. */
const GLIDE = 450;

export class Board {
  readonly picture = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  readonly element = element("div", { class: "stage" }, this.picture);
  #shown?: { tree: Tree; heap: number[] };

  constructor(private readonly pull: (key: number) => void, private readonly say: (text: string) => void) {
    setAttributes(this.picture, { class: "tree game", role: "group", "aria-label": "The heap" });
  }

  draw({ tree: shape, heap, moves }: Game, takesFocus: boolean): void {
    const tree = new Tree(this.picture, shape);
    // A small tree stays beneath the words about it.
    this.element.style.maxWidth = `max(46rem, ${1.3 * shape.width}px)`;
    // The keys are small numbers too, so a box's position would be taken for one.
    for (const position of this.picture.querySelectorAll(".position")) position.remove();
    tree.show(heap.length, "moved");
    heap.forEach((key, box) => {
      const [move, { group }] = [moves.find((own) => own.box === box), tree.boxes[box]];
      tree.show(box, move ? "pullable" : "", String(key), move ? `+${move.credit}` : "");
      if (move) this.#makeButton(group, move);
      else if (moves.length > 0) onOneClick(group, () => this.say(`${key} cannot be pulled down: in the dashed place it would be larger than its parent.`));
      const from = this.#shown?.heap.indexOf(key) ?? box;
      if (from !== box) tree.glide(from < 0 ? undefined : from, box, GLIDE);
    });
    tree.reveal(heap.length, heap.length);
    // The answer takes no focus until it has been shown whole.
    if (takesFocus) setTimeout(() => this.picture.querySelector<SVGElement>("[role=button]")?.focus({ preventScroll: true }));
    this.#shown = { tree, heap };
  }

  point({ box }: Pull): void {
    this.#shown?.tree.boxes[box].group.classList.add("compared");
    this.#shown?.tree.reveal(box, box);
  }

  #makeButton(group: Element, { key, credit }: Pull): void {
    setAttributes(group, { role: "button", tabindex: 0, "aria-label": `Pull down ${key}, +${credit} comparisons` });
    onOneClick(group, () => this.pull(key));
    group.addEventListener("keydown", (event) => {
      if (!(event instanceof KeyboardEvent) || !["Enter", " "].includes(event.key)) return;
      event.preventDefault();
      if (!event.repeat) this.pull(key);
    });
  }
}

/** The second click of a double click would land on the next heap. */
function onOneClick(group: Element, action: () => void): void {
  group.addEventListener("click", (event) => event instanceof MouseEvent && event.detail <= 1 && action());
}
