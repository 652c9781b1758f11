// <heap-player> replays a recording. It needs player.html in its document, and sets keys only as text.

import { describeBound, describeFrame, describeOtherKeys, describeRun } from "./story.js";
import { Timeline } from "./timeline.js";
import { Tree } from "./tree.js";

/** @import { Recording } from "./timeline.js" */

/** In milliseconds. A faster run gets shorter glides, and above this many moves a second it gets none. */
const LONGEST_GLIDE = 300;
const FASTEST_GLIDING = 10;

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

export class Player extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {{timeline: Timeline, tree: Tree, cells: {cell: HTMLElement, shown: string}[], lines: HTMLElement[]} | undefined} */
  #loaded;
  /** @type {number | undefined} The pending animation frame, while playing. */
  #playing;

  constructor() {
    super();
    this.#root.append(find(document, "player", HTMLTemplateElement).content.cloneNode(true));
    this.#part("step").addEventListener("click", () => this.jump(this.#run.timeline.now + 1));
    this.#part("back").addEventListener("click", () => this.jump(this.#run.timeline.now - 1));
    this.#part("play").addEventListener("click", () => this.setPlaying(!this.isPlaying));
    this.#slider.addEventListener("input", () => this.jump(this.#slider.valueAsNumber));
    this.addEventListener("keydown", (event) => this.obey(event));
  }

  disconnectedCallback() {
    this.setPlaying(false);
  }

  /** @param {string} id */
  #part(id) {
    return find(this.#root, id, HTMLElement);
  }

  /** @param {string} id @param {string} text */
  #say(id, text) {
    this.#part(id).textContent = text;
  }

  get #slider() {
    return find(this.#root, "slider", HTMLInputElement);
  }

  /** In moves a second. */
  get #speed() {
    return Number(find(this.#root, "speed", HTMLSelectElement).value);
  }

  get #run() {
    if (!this.#loaded) throw new Error("the player has no recording");
    return this.#loaded;
  }

  get timeline() {
    return this.#run.timeline;
  }

  /** The tree as it stands. */
  get picture() {
    return find(this.#root, "tree", SVGSVGElement);
  }

  get isPlaying() {
    return this.#playing !== undefined;
  }

  /** Shows the start of `recording`, in place of any other. @param {Recording} recording */
  load(recording) {
    const timeline = new Timeline(recording);
    const { nodes, boxWidth, boxHeight, remark } = recording.tree;
    const length = recording.isInPlace ? recording.start.length : nodes.length;
    const cells = Array.from({ length }, () => ({ cell: document.createElement("li"), shown: "" }));
    const wayTo = (/** @type {number} */ step, /** @type {string} */ lead) =>
      newButton(`${lead} ${timeline.steps[step].title}`, () => this.jump(timeline.lastFrameOf(step)));
    const lines = recording.isScript ? timeline.steps.map((_, step) => wayTo(step, `${step + 1}.`)) : [];
    const { verdict, losses } = describeRun(timeline);
    this.#loaded = { timeline, tree: new Tree(this.picture, recording.tree), cells, lines };

    this.#part("script").replaceChildren();
    for (const line of lines) this.#part("script").appendChild(document.createElement("li")).append(line);
    this.#part("array").replaceChildren(...cells.map(({ cell }) => cell));
    this.#part("array").style.setProperty("--box-width", `${boxWidth - 4}px`);
    this.#part("array").style.setProperty("--box-height", `${boxHeight - 4}px`);
    this.#part("legend").classList.toggle("in-place", recording.isInPlace);
    this.#part("losses").replaceChildren(...losses.map((step) => wayTo(step, `⚠ Step ${step + 1},`)));
    this.#say("remark", [recording.remark, remark].flatMap((own) => (own === null ? [] : `${own}.`)).join(" "));
    this.#say("bound", describeBound(recording));
    this.#say("verdict", verdict);
    this.#slider.max = String(timeline.last);
    find(this.#root, "meter", HTMLProgressElement).max = Math.max(1, recording.upper ?? timeline.frames[timeline.last].count);
    this.jump(0);
  }

  /** Stops at `frame`. @param {number} frame */
  jump(frame) {
    this.setPlaying(false);
    this.#seek(frame);
  }

  /** @param {boolean} on */
  setPlaying(on) {
    if (this.#playing !== undefined) cancelAnimationFrame(this.#playing);
    this.#playing = undefined;
    this.#say("play", on ? "Pause" : "Play");
    this.#part("story").setAttribute("aria-live", on ? "off" : "polite");
    if (!on) return;
    const { timeline } = this;
    if (timeline.now === timeline.last) this.#seek(0);
    let [before, due] = [performance.now(), 1];
    const tick = (/** @type {number} */ time) => {
      // A tab that was hidden goes on where it stopped.
      due += (Math.min(Math.max(time - before, 0), 250) / 1000) * this.#speed;
      before = time;
      if (due >= 1) this.#seek(timeline.now + Math.floor(due));
      due %= 1;
      if (timeline.now === timeline.last) this.setPlaying(false);
      else this.#playing = requestAnimationFrame(tick);
    };
    this.#playing = requestAnimationFrame(tick);
  }

  /** Acts on a key press that is meant for it. @param {KeyboardEvent} event */
  obey(event) {
    const { now, last, firstFrames } = this.timeline;
    /** @type {Map<string, () => void>} */
    const actions = new Map([
      ["ArrowRight", () => this.jump(now + 1)],
      ["ArrowLeft", () => this.jump(now - 1)],
      ["PageDown", () => this.jump(firstFrames.find((frame) => frame > now) ?? last)],
      ["PageUp", () => this.jump(firstFrames.findLast((frame) => frame < now) ?? 0)],
      ["Home", () => this.jump(0)],
      ["End", () => this.jump(last)],
      [" ", () => this.setPlaying(!this.isPlaying)],
    ]);
    const [action, [target]] = [actions.get(event.key), event.composedPath()];
    const isOwnKey = target instanceof HTMLSelectElement || (event.key === " " && target instanceof HTMLButtonElement);
    if (!action || isOwnKey || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  }

  /** @param {number} frame */
  #seek(frame) {
    const { timeline, tree } = this.#run;
    const before = timeline.now;
    timeline.seek(frame);
    this.#showStory();
    this.#showKeys();
    this.#showPlaceInScript();
    if (Math.abs(timeline.now - before) === 1) this.#glide(Math.max(before, timeline.now));
    tree.reveal(timeline.frame.move?.a ?? 0, timeline.frame.move?.b ?? 0);
  }

  #showStory() {
    const { timeline } = this;
    const { sift, action, mustLose } = describeFrame(timeline);
    this.#say("count", String(timeline.frame.count));
    this.#say("sift", sift);
    this.#say("action", action);
    this.#part("sift").classList.toggle("loses", mustLose);
    for (const [id, text] of Object.entries(describeOtherKeys(timeline))) {
      this.#say(id, text);
      this.#part(id).hidden = text === "";
    }
    find(this.#root, "meter", HTMLProgressElement).value = timeline.frame.count;
    this.#slider.value = String(timeline.now);
  }

  /** Touches only the positions that changed, which keeps large heaps smooth. */
  #showKeys() {
    const { timeline, tree, cells } = this.#run;
    const { recording, array } = timeline;
    const { move, heap, sortedUntil } = timeline.frame;
    cells.forEach((view, position) => {
      const isLit = move && (move.a === position || move.b === position);
      const resting = position < heap ? "" : position < sortedUntil ? "sorted" : "outside";
      const state = isLit ? (move.kind === "compare" ? "compared" : "moved") : resting;
      const shown = [array[position], state, resting].join();
      if (view.shown === shown) return;
      view.shown = shown;
      const own = recording.keys[array[position]];
      if (position < heap) tree.show(position, state, own.key, own.label);
      else tree.show(position, "gone");
      const isInArray = position < heap || recording.isInPlace;
      view.cell.className = isInArray ? state : "unused";
      view.cell.title = isInArray ? own.full : "";
      view.cell.textContent = isInArray ? own.key : "";
      if (isInArray && own.label) view.cell.appendChild(document.createElement("small")).textContent = own.label;
    });
  }

  #showPlaceInScript() {
    const { timeline, lines } = this.#run;
    const list = this.#part("script");
    list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = timeline.now > 0 ? lines[timeline.frame.step] : undefined;
    line?.setAttribute("aria-current", "step");
    list.scrollTop = line ? line.offsetTop - list.clientHeight / 2 : 0;
  }

  /** Moves the keys of the move that leads to `frame`, which has just been made or undone. @param {number} frame */
  #glide(frame) {
    const { timeline, tree } = this.#run;
    const { move } = timeline.frames[frame];
    if (!move || move.kind === "compare" || (this.isPlaying && this.#speed > FASTEST_GLIDING)) return;
    const duration = Math.min(LONGEST_GLIDE, 900 / (this.isPlaying ? this.#speed : 1));
    const comesFromOutside = move.kind === "enter" || move.kind === "replace";
    tree.glide(comesFromOutside ? undefined : move.a, move.b, duration);
    tree.glide(comesFromOutside ? undefined : move.b, move.a, duration);
  }
}

customElements.define("heap-player", Player);
