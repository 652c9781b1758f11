// One clock for one run or for two. Each tick has a frame of each run, and a run that is ahead waits.

/** @import { Timeline } from "./timeline.js" */

/**
 * Where each phase and each step of a run begins, under a name that another run has for the same moment.
 * @param {Timeline} timeline
 * @returns {Map<string, number>} The frame before each.
 */
function moments(timeline) {
  const { steps, recording } = timeline;
  const found = new Map();
  const phaseOf = (/** @type {import("./timeline.js").Step} */ step) => (recording.isScript ? "script" : step.phase);
  steps.forEach((step, index) => {
    const [phase, frame] = [phaseOf(step), timeline.lastFrameOf(index - 1)];
    if (!found.has(phase)) found.set(phase, frame);
    // An operation's title, or a later key's, depends on the heap. They are counted from the end, since only one
    // script may open with a build.
    const isCounted = phase === "script" || phase === "select";
    found.set(isCounted ? `${phase} ${steps.findLastIndex((own) => phaseOf(own) === phase) - index}` : step.title, frame);
  });
  return found.set("end", timeline.last);
}

export class Clock {
  now = 0;

  /** @param {Timeline[]} timelines */
  constructor(timelines) {
    this.timelines = timelines;
    this.ticks = [timelines.map(() => 0)];
    /** The start, and the ticks at which every run has just finished a step. */
    this.rests = [0];
    const all = timelines.map(moments);
    for (const name of all[0].keys()) {
      const frames = all.map((own) => own.get(name) ?? -1);
      if (frames.some((frame, run) => frame < this.#latest[run])) continue;
      this.#goTo(frames);
      if (this.last !== this.rests.at(-1)) this.rests.push(this.last);
    }
  }

  get last() {
    return this.ticks.length - 1;
  }

  get #latest() {
    return this.ticks[this.last];
  }

  /** Adds the ticks up to these frames, so that the runs make their comparisons together. @param {number[]} ends */
  #goTo(ends) {
    const compares = (/** @type {number} */ run) => this.timelines[run].frames[this.#latest[run] + 1].move?.kind === "compare";
    for (;;) {
      const unfinished = [...ends.keys()].filter((run) => this.#latest[run] < ends[run]);
      if (unfinished.length === 0) return;
      const going = unfinished.every(compares) ? unfinished : unfinished.filter((run) => !compares(run));
      this.ticks.push(this.#latest.map((frame, run) => frame + Number(going.includes(run))));
    }
  }

  /** @param {number} tick */
  seek(tick) {
    this.now = Math.max(0, Math.min(this.last, tick));
    this.timelines.forEach((timeline, run) => timeline.seek(this.ticks[this.now][run]));
  }

  /** Whether this tick left a run where it was. @param {number} run */
  waits(run) {
    return this.now > 0 && this.ticks[this.now][run] === this.ticks[this.now - 1][run];
  }

  /** The first tick at which a run has reached `frame`. @param {number} run @param {number} frame */
  tickOf(run, frame) {
    return this.ticks.findIndex((frames) => frames[run] >= frame);
  }

  /**
   * The first comparison that two runs do not share, with the keys that each compares there, if any.
   * @returns {{tick: number, number: number, pairs: number[][]} | undefined}
   */
  parting() {
    const start = this.now;
    let found;
    for (let tick = 1, number = 1; tick <= this.last && !found; tick++) {
      this.seek(tick);
      const pairs = this.timelines.map((timeline, run) => (this.waits(run) ? [] : timeline.compared));
      if (new Set(pairs.map((pair) => pair.toSorted().join())).size > 1) found = { tick, number, pairs };
      if (pairs[0].length > 0) number++;
    }
    this.seek(start);
    return found;
  }
}
