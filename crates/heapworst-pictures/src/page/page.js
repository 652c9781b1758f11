// Replays a recorded sort. It compares no keys itself, and sets them only as text.

/**
 * Positions count from 0 here.
 * @typedef {{kind: "compare" | "swap" | "retire" | "enter", a: number, b: number, sinks: boolean, isTie: boolean, counts: boolean}} Move
 * @typedef {{title: string, phase: string, len: number, cost: number, limit: number | null, events: Move[]}} Step
 * @typedef {object} Recording
 * @property {string} heading
 * @property {string} unit What is counted.
 * @property {boolean} isMinHeap
 * @property {boolean} isScript
 * @property {boolean} isMerge
 * @property {boolean} popsInTurns Whether a later key is pushed, beside a pop.
 * @property {number} held How many keys the heap has at first.
 * @property {number | null} upper Null where no bound is known, as is a step's limit.
 * @property {boolean} isExact Whether `upper` is the maximum itself.
 * @property {boolean | null} isWorstCase
 * @property {{full: string, label: string}[]} keys
 * @property {number[]} start The array at first, as indices into `keys`.
 * @property {{x: number, depth: number, parent: number | null}[]} nodes
 * @property {number} boxWidth
 * @property {Step[]} steps
 */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} id @param {string} text */
function say(id, text) {
  element(id, Element).textContent = text;
}

/** @param {Element} parent @param {string} name @param {Record<string, string | number>} attributes */
function addShape(parent, name, attributes = {}) {
  const shape = document.createElementNS(tree.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) shape.setAttribute(key, String(value));
  return parent.appendChild(shape);
}

/** @type {Recording} */
const sort = JSON.parse(element("data", Element).textContent ?? "");
const tree = element("tree", SVGSVGElement);
const slider = element("slider", HTMLInputElement);
const meter = element("meter", HTMLProgressElement);
const COLUMN = sort.boxWidth + 8;
const LEVEL = 58;
const BOX_HEIGHT = 34;
/** Whether the extracted keys end up in order in the array. */
const sortsInPlace = !sort.isScript && !sort.isMerge;

/** Frame 0 is the input. Each later one follows a move, and knows the totals up to it. */
/** @type {{move?: Move, step: number, count: number, spent: number, heap: number}[]} */
const timeline = [{ step: -1, count: 0, spent: 0, heap: sort.held }];
/** The first frame of each step. */
const firstFrames = sort.steps.map((step, index) => {
  const first = timeline.length;
  let { count, heap } = timeline[first - 1];
  let spent = 0;
  for (const move of step.events) {
    count += Number(move.counts);
    spent += Number(move.counts);
    if (move.kind === "enter") heap = move.b + 1;
    if (move.kind === "retire" && step.phase === "select" && sort.popsInTurns) heap = move.b;
    if (move.kind === "retire" && step.phase === "extract") heap = move.b > 1 || !sortsInPlace ? move.b : 0;
    timeline.push({ move, step: index, count, spent, heap });
  }
  return first;
});
const last = timeline.length - 1;

const array = [...sort.start];
let now = 0;
/** @type {number | undefined} The pending animation frame, while playing. */
let playing;

/** A node of the tree, if the heap reaches that far, and a cell of the array for each position. */
const views = sort.start.map((_, position) => {
  const { x, depth, parent } = sort.nodes[position] ?? { x: 0, depth: 0, parent: null };
  const group = addShape(tree, "g", { transform: `translate(${x * COLUMN} ${depth * LEVEL + 4})` });
  if (position >= sort.nodes.length) group.remove();
  if (parent !== null) addShape(group, "line", { x2: (sort.nodes[parent].x - x) * COLUMN, y2: BOX_HEIGHT - LEVEL });
  addShape(group, "rect", { x: -sort.boxWidth / 2, width: sort.boxWidth, height: BOX_HEIGHT, rx: 7 });
  const label = addShape(group, "text", { y: 16, class: "key" });
  const cell = element("array", Element).appendChild(document.createElement("li"));
  addShape(group, "text", { y: 28, class: "position" }).textContent = String(position + 1);
  return { group, label, cell, key: -1, state: "" };
});

/** @param {Move} move It has been made. */
function describe({ kind, a, b, sinks, isTie }) {
  const [first, second] = [a, b].map((position) => `\u2068${sort.keys[array[position]].label}\u2069`);
  if (kind === "enter") return `${second} joins the heap at position ${b + 1}.`;
  const isTurn = sort.steps[timeline[now].step].phase === "select";
  if (kind === "retire" && isTurn && !sort.popsInTurns) return `${first} takes the root's place, and ${second} leaves the heap.`;
  if (kind === "retire" && (isTurn || !sortsInPlace)) return `${second} leaves the heap.`;
  if (kind === "retire") return `${second} leaves the heap for its final place, position ${b + 1}.`;
  if (kind === "swap") return `Swap: ${second} goes down to position ${b + 1}, and ${first} up to ${a + 1}.`;
  const relation = isTie ? "=" : sort.isMinHeap ? (sinks ? ">" : "≤") : sinks ? "<" : "≥";
  return `Compare positions ${a + 1} and ${b + 1}: ${first} ${relation} ${second}.`;
}

function showStory() {
  const { move, step: index, count, spent } = timeline[now];
  const step = sort.steps[index];
  const lost = move ? (step.limit ?? 0) - step.cost : 0;
  const mustLose = lost > 0 && sort.isWorstCase === true;
  const remark = mustLose ? ` ⚠ Here the worst case gives up ${lost}.` : "";
  say("count", String(count));
  say("sift", move ? `Step ${index + 1}, ${step.title}: ${spent}${step.limit === null ? "" : ` of at most ${step.limit}`} ${sort.unit}.${remark}` : "This is the input.");
  say("action", (move ? describe(move) : "") + (now === last ? " Done." : move ? "" : "Press Step or Play."));
  element("sift", Element).classList.toggle("loses", mustLose);
  meter.value = count;
  slider.value = String(now);
}

/** Touches only the positions that changed, which keeps large heaps smooth. */
function showKeys() {
  const { move, heap, step } = timeline[now];
  const hasSorted = sortsInPlace && sort.steps[step]?.phase === "extract";
  views.forEach((view, position) => {
    const isLit = move && (move.a === position || move.b === position);
    const resting = position < heap ? "" : hasSorted && position < sort.held ? "sorted" : "outside";
    const state = isLit ? (move.kind === "compare" ? "compared" : "moved") : resting;
    if (view.state !== state) {
      view.state = view.cell.className = state;
      view.group.setAttribute("class", state === "sorted" || state === "outside" ? "gone" : state);
    }
    if (view.key !== array[position]) {
      view.key = array[position];
      view.label.textContent = view.cell.textContent = sort.keys[view.key].label;
      view.cell.title = sort.keys[view.key].full;
    }
  });
  // A wide tree scrolls sideways to keep the lit pair in view.
  const stage = element("stage", Element);
  const [a, b] = move ? [move.a, move.b] : [0, 0];
  const xs = [a, b].map((position) => (sort.nodes[position]?.x ?? 0) * COLUMN * (stage.scrollWidth / treeWidth));
  const isHidden = (/** @type {number} */ x) => Math.abs(x - stage.scrollLeft - stage.clientWidth / 2) > (stage.clientWidth - COLUMN) / 2;
  const bothFit = Math.abs(xs[0] - xs[1]) < stage.clientWidth - COLUMN;
  if (xs.some(isHidden)) stage.scrollLeft = (bothFit ? (xs[0] + xs[1]) / 2 : xs[1]) - stage.clientWidth / 2;
}

/** @param {number} frame */
function seek(frame) {
  const target = Math.max(0, Math.min(last, frame));
  // A swap undoes itself, so one loop serves both directions.
  while (now !== target) {
    const { move } = timeline[now < target ? ++now : now--];
    if (move && move.kind !== "compare") [array[move.a], array[move.b]] = [array[move.b], array[move.a]];
  }
  showStory();
  showKeys();
}

/** @param {boolean} on */
function setPlaying(on) {
  if (playing !== undefined) cancelAnimationFrame(playing);
  playing = undefined;
  say("play", on ? "Pause" : "Play");
  element("story", Element).setAttribute("aria-live", on ? "off" : "polite");
  if (!on) return;
  if (now === last) seek(0);
  let [before, due] = [performance.now(), 1];
  const tick = (/** @type {number} */ time) => {
    // A tab that was hidden goes on where it stopped.
    due += (Math.min(Math.max(time - before, 0), 250) / 1000) * Number(element("speed", HTMLSelectElement).value);
    before = time;
    if (due >= 1) seek(now + Math.floor(due));
    due %= 1;
    if (now === last) setPlaying(false);
    else playing = requestAnimationFrame(tick);
  };
  playing = requestAnimationFrame(tick);
}

/** @param {number} frame */
function jump(frame) {
  setPlaying(false);
  seek(frame);
}

function showVerdict() {
  const total = timeline[last].count;
  const losing = sort.steps.flatMap((step, index) => (step.cost < (step.limit ?? 0) ? [index] : []));
  if (sort.isScript) return say("verdict", `This script makes ${total} ${sort.unit}. ${losing.length} of its ${sort.steps.length} operations cost less than their limit.`);
  if (sort.keys.length === 0) return say("verdict", "There are no keys, so nothing was sorted.");
  if (sort.isWorstCase !== true) {
    const standing = sort.isWorstCase === false ? "is not a worst case" : "may or may not be a worst case: the maximum is not known exactly";
    say("verdict", `This input makes ${total} ${sort.unit}, and ${standing}. ${losing.length} of its ${sort.steps.length} steps cost less than their limit.`);
    return;
  }
  const why = "No input reaches every step's limit, so it has to give some up. It does so here:";
  say("verdict", `This input is a worst case. ${losing.length > 0 ? why : "Every step costs the most that it could."}`);
  for (const index of losing) {
    const button = element("losses", Element).appendChild(document.createElement("button"));
    button.textContent = `⚠ Step ${index + 1}, ${sort.steps[index].title}`;
    button.addEventListener("click", () => jump(firstFrames[index] + sort.steps[index].events.length - 1));
  }
}

/** @type {Record<string, () => void>} */
const actions = {
  ArrowRight: () => jump(now + 1),
  ArrowLeft: () => jump(now - 1),
  PageDown: () => jump(firstFrames.find((frame) => frame > now) ?? last),
  PageUp: () => jump(firstFrames.findLast((frame) => frame < now) ?? 0),
  Home: () => jump(0),
  End: () => jump(last),
  " ": () => setPlaying(playing === undefined),
};
element("step", Element).addEventListener("click", actions.ArrowRight);
element("back", Element).addEventListener("click", actions.ArrowLeft);
element("play", Element).addEventListener("click", actions[" "]);
slider.addEventListener("input", () => jump(slider.valueAsNumber));
document.addEventListener("keydown", (event) => {
  const isOwnKey = event.target instanceof HTMLSelectElement || (event.key === " " && event.target instanceof HTMLButtonElement);
  if (isOwnKey || event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
});

const treeWidth = Math.max(1, ...sort.nodes.map(({ x }) => x + 0.5)) * COLUMN;
tree.setAttribute("viewBox", `0 0 ${treeWidth} ${(sort.nodes.at(-1)?.depth ?? 0) * LEVEL + BOX_HEIGHT + 8}`);
// It grows or shrinks a little to fit, and past that it scrolls.
tree.style.width = `clamp(${0.8 * treeWidth}px, 100%, ${1.3 * treeWidth}px)`;
document.body.style.setProperty("--box-width", `${sort.boxWidth - 4}px`);
slider.max = String(last);
meter.max = Math.max(1, sort.upper ?? timeline[last].count);
say("heading", sort.heading);
say("bound", sort.isScript ? sort.unit : sort.upper === null ? `${sort.unit}; no bound is known` : `${sort.unit}, of ${sort.isExact ? "a maximum" : "an upper bound"} of ${sort.upper}`);
showVerdict();
seek(0);
