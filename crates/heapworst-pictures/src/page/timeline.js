// A recorded run, and a place in it. It only replays moves, and compares no keys itself.

/** @import { Shape } from "./tree.js" */

/**
 * Positions count from 0 here, and a key is its index in `keys`. A move is one event of a step, such as a
 * comparison or a swap, and not a move of the paper's game.
 * @typedef {object} Move
 * @property {"compare" | "swap" | "enter" | "retire" | "replace" | "sort"} kind All but the first swap `a` and `b`.
 * @property {number} a
 * @property {number} b
 * @property {boolean} sinks Whether a comparison found that the key at `a` belongs lower.
 * @property {boolean} isTie
 * @property {boolean} counts Whether it adds to the cost.
 * @property {number} heap How many keys the heap then has.
 * @property {number | null} out The key that it pops, merges or drops.
 *
 * @typedef {object} Step
 * @property {string} title
 * @property {string} phase
 * @property {boolean} isMeasured The steps of other phases are made, but not shown.
 * @property {number} heap
 * @property {number} sortedUntil The keys between the heap and this position are in their final places.
 * @property {number} cost
 * @property {number | null} limit
 * @property {Move[]} events
 *
 * @typedef {object} Recording
 * @property {string} title
 * @property {string} heading
 * @property {string} unit What is counted.
 * @property {string} fate What the keys that go out are called.
 * @property {string | null} remark
 * @property {boolean} isMinHeap
 * @property {boolean} isScript
 * @property {boolean} isInPlace Whether the array beyond the heap means anything.
 * @property {number | null} upper The maximum, or its bracket's upper end. Null for a script, or if not known.
 * @property {boolean} isExact Whether `upper` is the maximum itself.
 * @property {boolean | null} isWorstCase
 * @property {string} verdict The same in a sentence.
 * @property {{key: string, label: string, full: string}[]} keys
 * @property {number[]} start The array at first.
 * @property {number} firstLen How many of those keys are the heap.
 * @property {number[][]} runs Those of a merge.
 * @property {Shape} tree
 * @property {Step[]} steps
 */

/**
 * Frame 0 is the start. Each later one follows a move of a measured step.
 * @typedef {object} Frame
 * @property {Move} [move]
 * @property {number} step Its index among the measured steps.
 * @property {number} count The cost so far.
 * @property {number} spent The step's share of that.
 * @property {number} made How many moves are behind it.
 * @property {number} out How many keys have gone out.
 * @property {number} heap
 * @property {number} sortedUntil
 */

export class Timeline {
  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.steps = recording.steps.filter((step) => step.isMeasured);
    /** The moves of every phase, and the keys that they give out. */
    this.moves = recording.steps.flatMap((step) => step.events);
    this.givenOut = this.moves.flatMap((move) => move.out ?? []);
    /** @type {Frame[]} */
    this.frames = [];
    /** @type {number[]} The first frame of each measured step. */
    this.firstFrames = [];
    this.#addFrames();
    this.#finishAMerge();
    this.last = this.frames.length - 1;
    this.array = [...recording.start];
    this.now = 0;
    this.made = 0;
  }

  #addFrames() {
    const { recording, frames, firstFrames } = this;
    /** @type {Frame} */
    let frame = { step: -1, count: 0, spent: 0, made: 0, out: 0, heap: recording.firstLen, sortedUntil: 0 };
    for (const { isMeasured, heap, sortedUntil, events } of recording.steps) {
      if (isMeasured && frames.length === 0) frames.push({ ...frame, move: undefined, spent: 0 });
      if (isMeasured) firstFrames.push(frames.length);
      frame = { ...frame, move: undefined, step: firstFrames.length - 1, spent: 0, heap, sortedUntil };
      if (isMeasured && events.length === 0) frames.push(frame);
      for (const move of events) {
        const cost = Number(move.counts && isMeasured);
        const out = frame.out + Number(move.out !== null);
        frame = { ...frame, move, count: frame.count + cost, spent: frame.spent + cost, made: frame.made + 1, out, heap: move.heap };
        if (isMeasured) frames.push(frame);
      }
    }
    if (frames.length === 0) frames.push({ ...frame, move: undefined });
  }

  /** The last key needs no step to leave the heap, but a merge is not over until it has. */
  #finishAMerge() {
    const { recording, moves, givenOut, frames } = this;
    const end = frames[frames.length - 1];
    if (recording.runs.length === 0 || end.heap !== 1 || end.out !== recording.keys.length - 1) return;
    const out = recording.keys.findIndex((_, key) => !givenOut.includes(key));
    /** @type {Move} */
    const move = { kind: "retire", a: 0, b: 0, sinks: false, isTie: false, counts: false, heap: 0, out };
    frames.push({ ...end, move, made: moves.push(move), out: givenOut.push(out), heap: 0 });
  }

  get frame() {
    return this.frames[this.now];
  }

  /** The two keys that have just been compared, if any have. */
  get compared() {
    const { move } = this.frame;
    return move?.kind === "compare" ? [this.array[move.a], this.array[move.b]] : [];
  }

  /** The frame at which a step ends. @param {number} step Its index, or -1 for the start. */
  lastFrameOf(step) {
    return (this.firstFrames[step + 1] ?? this.frames.length) - 1;
  }

  /** @param {number} frame */
  seek(frame) {
    const { array, moves } = this;
    this.now = Math.max(0, Math.min(this.last, frame));
    // A swap undoes itself, so one loop serves both directions.
    while (this.made !== this.frame.made) {
      const { kind, a, b } = moves[this.made < this.frame.made ? this.made++ : --this.made];
      if (kind !== "compare") [array[a], array[b]] = [array[b], array[a]];
    }
  }
}
