// <heap-player> replays a recording, or two on one clock. It needs player.html in its document.

import { Clock } from "./clock.js";
import { Scene, find } from "./scene.js";
import { Timeline } from "./timeline.js";

/** @import { Recording } from "./timeline.js" */

/** In milliseconds. A faster run gets shorter glides, and above this many moves a second it gets none. */
const LONGEST_GLIDE = 300;
const FASTEST_GLIDING = 10;

export class Player extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {Clock | undefined} */
  #clock;
  /** @type {Scene[]} */
  scenes = [];
  /** @type {number | undefined} The pending animation frame, while playing. */
  #playing;

  /** Each action, after its key on a keyboard and the id of any button. @type {[string, string | null, () => void][]} */
  #actions = [
    ["ArrowRight", "step", () => this.jump(this.clock.now + 1)],
    ["ArrowLeft", "back", () => this.jump(this.clock.now - 1)],
    ["PageDown", "whole-step", () => this.jump(this.clock.rests.find((tick) => tick > this.clock.now) ?? this.clock.last)],
    ["PageUp", "whole-back", () => this.jump(this.clock.rests.findLast((tick) => tick < this.clock.now) ?? 0)],
    ["Home", "restart", () => this.jump(0)],
    ["End", null, () => this.jump(this.clock.last)],
    [" ", "play", () => this.setPlaying(!this.isPlaying)],
  ];

  constructor() {
    super();
    this.#root.append(find(document, "player", HTMLTemplateElement).content.cloneNode(true));
    for (const [, id, action] of this.#actions) if (id) this.#part(id).addEventListener("click", () => this.#do(action));
    this.#slider.addEventListener("input", () => this.jump(this.#slider.valueAsNumber));
    this.addEventListener("keydown", (event) => this.obey(event));
  }

  connectedCallback() {
    // A click anywhere in it then gives it the keyboard.
    this.tabIndex = -1;
  }

  disconnectedCallback() {
    this.setPlaying(false);
  }

  /** @param {string} id */
  #part(id) {
    return find(this.#root, id, HTMLElement);
  }

  get #slider() {
    return find(this.#root, "slider", HTMLInputElement);
  }

  /** In moves a second. */
  get #speed() {
    return Number(find(this.#root, "speed", HTMLSelectElement).value);
  }

  get clock() {
    if (!this.#clock) throw new Error("the player has no recording");
    return this.#clock;
  }

  get isPlaying() {
    return this.#playing !== undefined;
  }

  /** Shows the start of these runs, in place of any others. Two need names. @param {Recording[]} recordings @param {string[]} names */
  load(recordings, names = []) {
    const clock = new Clock(recordings.map((recording) => new Timeline(recording)));
    this.#clock = clock;
    this.scenes = clock.timelines.map((timeline, run) => new Scene(timeline, names[run] ?? "", (frame) => this.jump(clock.tickOf(run, frame))));
    this.#part("scenes").replaceChildren(...this.scenes.map(({ element }) => element));
    this.#part("legend").classList.toggle("in-place", recordings.length === 1 && recordings[0].isInPlace);
    const remarks = new Set(recordings.flatMap(({ remark, tree }) => [remark ?? [], tree.remark ?? []].flat()));
    this.#part("remark").textContent = [...remarks].map((remark) => `${remark}.`).join(" ");
    this.#slider.max = String(clock.last);
    this.jump(0);
  }

  /** Stops at `tick`. @param {number} tick */
  jump(tick) {
    this.setPlaying(false);
    this.#seek(tick);
  }

  /** @param {boolean} on */
  setPlaying(on) {
    if (this.#playing !== undefined) cancelAnimationFrame(this.#playing);
    this.#playing = undefined;
    this.#part("play").textContent = on ? "Pause" : "Play";
    if (!on) return;
    const { clock } = this;
    if (clock.now === clock.last) this.#seek(0);
    let [before, due] = [performance.now(), 1];
    const advance = (/** @type {number} */ time) => {
      // A tab that was hidden goes on where it stopped.
      due += (Math.min(Math.max(time - before, 0), 250) / 1000) * this.#speed;
      before = time;
      if (due >= 1) this.#seek(clock.now + Math.floor(due));
      due %= 1;
      if (clock.now === clock.last) this.setPlaying(false);
      else this.#playing = requestAnimationFrame(advance);
    };
    this.#playing = requestAnimationFrame(advance);
  }

  /** Acts on a key press that is meant for it. Space always plays, so it takes Enter to press a button. @param {KeyboardEvent} event */
  obey(event) {
    const [action, [target]] = [this.#actions.find(([key]) => key === event.key)?.[2], event.composedPath()];
    if (!action || target instanceof HTMLSelectElement || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#do(action);
  }

  /**
   * What the user does must be seen. If the window has to move, it makes room for what is under the tree too.
   * @param {() => void} action
   */
  #do(action) {
    action();
    const stage = this.scenes.at(-1)?.picture.parentElement;
    if (stage && stage.getBoundingClientRect().bottom > innerHeight + 1 && this.getBoundingClientRect().top > 0) this.scrollIntoView();
    stage?.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} tick */
  #seek(tick) {
    const speed = this.isPlaying ? this.#speed : 1;
    const glide = speed > FASTEST_GLIDING ? 0 : Math.min(LONGEST_GLIDE, 900 / speed);
    this.clock.seek(tick);
    this.scenes.forEach((scene, run) => scene.show({ waits: this.clock.waits(run), glide, isSpoken: !this.isPlaying }));
    this.#slider.value = String(this.clock.now);
  }
}

customElements.define("heap-player", Player);
