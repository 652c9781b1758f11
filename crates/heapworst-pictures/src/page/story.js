// The player's sentences about a run.

/** @import { Move, Recording, Timeline } from "./timeline.js" */

/** A key on one line, set apart so that right-to-left text cannot reorder its neighbours. @param {Recording} recording @param {number} key */
function nameOf(recording, key) {
  const own = recording.keys[key];
  return `\u2068${own.key}${own.label && `:${own.label}`}\u2069`;
}

/** @param {Timeline} timeline @param {Move} move It has been made. */
function describeMove({ recording, array }, { kind, a, b, sinks, isTie, heap, out }) {
  const [first, second] = [a, b].map((position) => nameOf(recording, array[position]));
  const place = a === 0 ? "the root" : `position ${a + 1}`;
  if (kind === "enter") return `${second} joins the heap at position ${b + 1}.`;
  if (kind === "replace") return `${second} leaves ${place}, and ${first} takes its place.`;
  if (kind === "retire") return `${second} leaves the heap${a === b ? "" : `, and the last key, ${first}, goes to ${place}`}.`;
  if (kind === "sort") return `${second} leaves the heap for its final place, position ${b + 1}.`;
  if (kind === "swap") return `Swap: ${second} goes down to position ${b + 1}, and ${first} up to ${a + 1}.`;
  const relation = isTie ? "=" : recording.isMinHeap ? (sinks ? ">" : "≤") : sinks ? "<" : "≥";
  const which = a >= heap && !recording.isInPlace ? `with position ${b + 1}` : `positions ${a + 1} and ${b + 1}`;
  return `Compare ${which}: ${first} ${relation} ${second}.${out === null ? "" : ` So ${first} stays out.`}`;
}

/** What has just happened. @param {Timeline} timeline @param {boolean} waits Whether another run alone has moved. */
export function describeFrame(timeline, waits) {
  const { recording, frame, now, last } = timeline;
  const step = now > 0 ? timeline.steps[frame.step] : undefined;
  const ending = now === last ? " Done." : waits ? " It waits for the other heap." : now > 0 ? "" : "Press Next or Play.";
  const isBlind = frame.move?.kind === "swap" && frame.spent === 0;
  const reason = isBlind ? " This heap moves first, and checks the order afterwards." : "";
  const action = (frame.move ? describeMove(timeline, frame.move) : "") + reason + ending;
  if (!step) return { sift: "This is the start.", action, mustLose: false };
  const lost = (step.limit ?? 0) - step.cost;
  const mustLose = lost > 0 && recording.isWorstCase === true;
  const limit = step.limit === null ? "" : ` of at most ${step.limit}`;
  const remark = mustLose ? ` ⚠ Here the worst case gives up ${lost}.` : "";
  return { sift: `Step ${frame.step + 1}, ${step.title}: ${frame.spent}${limit} ${recording.unit}.${remark}`, action, mustLose };
}

/** The keys that have gone out, and those of a merge that are still to come. Either is empty if the run has none. @param {Timeline} timeline */
export function describeOtherKeys({ recording, givenOut, array, frame }) {
  const list = (/** @type {number[]} */ keys) => keys.map((key) => nameOf(recording, key)).join(" ");
  const gone = givenOut.slice(0, frame.out);
  const come = new Set([...gone, ...array.slice(0, frame.heap)]);
  const runs = recording.runs.map((run) => `[${list(run.filter((key) => !come.has(key)))}]`);
  return {
    out: givenOut.length > 0 ? `${recording.fate}: ${list(gone) || "none yet"}` : "",
    waiting: runs.length > 0 ? `waiting: ${runs.join(" ")}` : "",
  };
}

/** What follows the count. @param {Recording} recording */
export function describeBound({ isScript, isExact, isMinHeap, unit, upper }) {
  if (isScript) return `${unit} in this ${isMinHeap ? "min" : "max"}-heap`;
  if (upper === null) return `${unit}; no bound is known`;
  return isExact ? `${unit}, of a maximum of ${upper}` : `${unit}; no input costs more than ${upper}`;
}

/**
 * How the whole run stands against the worst case.
 * @param {Timeline} timeline
 * @returns {{verdict: string, losses: number[]}} The losses are the steps at which a worst case gives something up.
 */
export function describeRun({ recording, steps, frames, last }) {
  const total = `${frames[last].count} ${recording.unit}`;
  const losing = steps.flatMap((step, index) => (step.cost < (step.limit ?? 0) ? [index] : []));
  const below = (/** @type {string} */ thing) => {
    const limit = `its limit, which is the most that such ${thing === "step" ? "a" : "an"} ${thing} can cost`;
    if (losing.length === 0) return `No ${thing} is below ${limit}.`;
    const all = `${steps.length} ${thing}${steps.length === 1 ? "" : "s"}`;
    return `In ${losing.length} of its ${all}, the cost is below ${limit}.`;
  };
  if (recording.isScript) return { verdict: `This script makes ${total}. ${below("operation")}`, losses: [] };
  if (recording.keys.length === 0) return { verdict: recording.verdict, losses: [] };
  if (recording.isWorstCase !== true) return { verdict: `${recording.verdict} It makes ${total}. ${below("step")}`, losses: [] };
  const why = `No input makes every step cost its most, so even a worst case gives up some ${recording.unit}. This one does so here:`;
  return { verdict: `${recording.verdict} ${losing.length > 0 ? why : "Every step costs the most that it could."}`, losses: losing };
}

/** Where two runs with these names first differ. @param {import("./clock.js").Clock} clock @param {string[]} names */
export function describeParting(clock, names) {
  const parting = clock.parting();
  if (!parting) return { text: "Their comparisons never part: both compare the same keys in the same order, though they may move them at other moments.", tick: undefined };
  const [first, second] = parting.pairs.map((pair, run) => {
    const keys = pair.map((key) => nameOf(clock.timelines[run].recording, key));
    return `${names[run]} ${keys.length > 0 ? `compares ${keys.join(" with ")}` : "makes no comparison"}`;
  });
  return { text: `Their comparisons part at number ${parting.number}, where ${first}, and ${second}.`, tick: parting.tick };
}
