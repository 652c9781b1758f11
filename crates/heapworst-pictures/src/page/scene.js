// One run as it stands: its count, its story, its tree and its array. It sets keys only as text.

import { describeBound, describeFrame, describeOtherKeys, describeRun } from "./story.js";
import { Tree } from "./tree.js";

/** @import { Timeline } from "./timeline.js" */

/**
 * @template {Element} T
 * @param {NonElementParentNode} root
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(root, id, type) {
  const found = root.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} text @param {() => void} action */
function newButton(text, action) {
  const button = document.createElement("button");
  button.textContent = text;
  button.addEventListener("click", action);
  return button;
}

export class Scene {
  element = document.createElement("div");
  #root = this.element.attachShadow({ mode: "open" });
  #timeline;
  #tree;
  #cells;
  #lines;
  /** The frame that is shown. */
  #shown = 0;

  /**
   * @param {Timeline} timeline
   * @param {string} name It is empty unless another scene stands beside this one.
   * @param {(frame: number) => void} jump
   */
  constructor(timeline, name, jump) {
    const { recording, steps } = timeline;
    const { nodes, boxWidth, boxHeight } = recording.tree;
    this.#root.append(find(document, "scene", HTMLTemplateElement).content.cloneNode(true));
    this.element.className = name ? "scene paired" : "scene";
    const wayTo = (/** @type {number} */ step, /** @type {string} */ lead) =>
      newButton(`${lead} ${steps[step].title}`, () => jump(timeline.lastFrameOf(step)));
    const length = recording.isInPlace ? recording.start.length : nodes.length;
    const { verdict, losses } = describeRun(timeline);
    this.#timeline = timeline;
    this.#tree = new Tree(this.picture, recording.tree);
    this.#cells = Array.from({ length }, () => ({ cell: document.createElement("li"), shown: "" }));
    this.#lines = recording.isScript ? steps.map((_, step) => wayTo(step, `${step + 1}.`)) : [];

    for (const line of this.#lines) this.#part("script").appendChild(document.createElement("li")).append(line);
    this.#part("array").append(...this.#cells.map(({ cell }) => cell));
    this.#part("array").style.setProperty("--box-width", `${boxWidth - 4}px`);
    this.#part("array").style.setProperty("--box-height", `${boxHeight - 4}px`);
    this.#part("losses").append(...losses.map((step) => wayTo(step, `⚠ Step ${step + 1},`)));
    this.#say("name", name && `${name}:`);
    this.#say("bound", name ? recording.unit : describeBound(recording));
    this.#say("verdict", verdict);
    this.#meter.max = Math.max(1, recording.upper ?? timeline.frames[timeline.last].count);
  }

  /** @param {string} id */
  #part(id) {
    return find(this.#root, id, HTMLElement);
  }

  /** @param {string} id @param {string} text */
  #say(id, text) {
    this.#part(id).textContent = text;
  }

  get #meter() {
    return find(this.#root, "meter", HTMLProgressElement);
  }

  /** The tree as it stands. */
  get picture() {
    return find(this.#root, "tree", SVGSVGElement);
  }

  /**
   * Shows the timeline's frame.
   * @param {object} how
   * @param {boolean} how.waits Whether another scene alone has moved.
   * @param {number} how.glide The milliseconds that a single move takes.
   * @param {boolean} how.isSpoken Whether a screen reader is to say what happened.
   */
  show({ waits, glide, isSpoken }) {
    const { now, frame } = this.#timeline;
    this.#part("story").setAttribute("aria-live", isSpoken ? "polite" : "off");
    this.#showStory(waits);
    this.#showKeys();
    this.#showPlaceInScript();
    if (glide > 0 && Math.abs(now - this.#shown) === 1) this.#glide(Math.max(this.#shown, now), glide);
    this.#shown = now;
    this.#tree.reveal(frame.move?.a ?? 0, frame.move?.b ?? 0);
  }

  /** @param {boolean} waits */
  #showStory(waits) {
    const timeline = this.#timeline;
    const { sift, action, mustLose } = describeFrame(timeline, waits);
    this.#say("count", String(timeline.frame.count));
    this.#say("sift", sift);
    this.#say("action", action);
    this.#part("sift").classList.toggle("loses", mustLose);
    for (const [id, text] of Object.entries(describeOtherKeys(timeline))) {
      this.#say(id, text);
      this.#part(id).hidden = text === "";
    }
    this.#meter.value = timeline.frame.count;
  }

  /** Touches only the positions that changed, which keeps large heaps smooth. */
  #showKeys() {
    const { recording, array, frame } = this.#timeline;
    const { move, heap, sortedUntil } = frame;
    this.#cells.forEach((view, position) => {
      const isLit = move && (move.a === position || move.b === position);
      const resting = position < heap ? "" : position < sortedUntil ? "sorted" : "outside";
      const state = isLit ? (move.kind === "compare" ? "compared" : "moved") : resting;
      const shown = [array[position], state, resting].join();
      if (view.shown === shown) return;
      view.shown = shown;
      const own = recording.keys[array[position]];
      if (position < heap) this.#tree.show(position, state, own.key, own.label);
      else this.#tree.show(position, "gone");
      const isInArray = position < heap || recording.isInPlace;
      view.cell.className = isInArray ? state : "unused";
      view.cell.title = isInArray ? own.full : "";
      view.cell.textContent = isInArray ? own.key : "";
      if (isInArray && own.label) view.cell.appendChild(document.createElement("small")).textContent = own.label;
    });
  }

  #showPlaceInScript() {
    const { now, frame } = this.#timeline;
    const list = this.#part("script");
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = now > 0 ? this.#lines[frame.step] : undefined;
    line?.setAttribute("aria-current", "step");
    list.scrollTop = line ? line.offsetTop - list.clientHeight / 2 : 0;
  }

  /** Moves the keys of the move that leads to `frame`, which has just been made or undone. @param {number} frame @param {number} duration */
  #glide(frame, duration) {
    const { move } = this.#timeline.frames[frame];
    if (!move || move.kind === "compare") return;
    const comesFromOutside = move.kind === "enter" || move.kind === "replace";
    this.#tree.glide(comesFromOutside ? undefined : move.a, move.b, duration);
    this.#tree.glide(comesFromOutside ? undefined : move.b, move.a, duration);
  }
}
