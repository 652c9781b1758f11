// Replays a recorded run. It compares no keys itself, and sets them only as text.

/**
 * Positions count from 0 here, and a key is its index in `keys`.
 * @typedef {object} Move
 * @property {"compare" | "swap" | "enter" | "retire" | "replace" | "sort"} kind All but the first swap `a` and `b`.
 * @property {number} a
 * @property {number} b
 * @property {boolean} sinks
 * @property {boolean} isTie
 * @property {boolean} counts
 * @property {number} heap How many keys the heap then has.
 * @property {number | null} out The key that it pops, merges or drops.
 *
 * @typedef {object} Step
 * @property {string} title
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
 * @property {number | null} upper Null where no bound is known, as is a step's limit.
 * @property {boolean} isExact Whether `upper` is the maximum itself.
 * @property {boolean | null} isWorstCase
 * @property {{key: string, label: string, full: string}[]} keys
 * @property {number[]} start The array at first.
 * @property {number} firstLen How many of those keys are the heap.
 * @property {number[][]} runs Those of a merge.
 * @property {{nodes: {x: number, y: number, edge: string | null}[], remark: string | null, width: number, height: number, boxWidth: number, boxHeight: number}} tree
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
const { nodes, boxWidth, boxHeight } = sort.tree;
const steps = sort.steps.filter((step) => step.isMeasured);

/** The moves of every phase, and the keys that they give out. */
const moves = sort.steps.flatMap((step) => step.events);
const givenOut = moves.flatMap((move) => move.out ?? []);

/**
 * Frame 0 is the start. Each later one follows a move of a measured step.
 * @typedef {{move?: Move, step: number, count: number, spent: number, made: number, out: number, heap: number, sortedUntil: number}} Frame
 * `made` and `out` say how many of `moves` and of `givenOut` are behind it.
 * @type {Frame[]}
 */
const timeline = [];
/** @type {number[]} The first frame of each measured step. */
const firstFrames = [];
{
  /** @type {Frame} */
  let frame = { step: -1, count: 0, spent: 0, made: 0, out: 0, heap: sort.firstLen, sortedUntil: 0 };
  for (const { isMeasured, heap, sortedUntil, events } of sort.steps) {
    if (isMeasured && timeline.length === 0) timeline.push({ ...frame, move: undefined, spent: 0 });
    if (isMeasured) firstFrames.push(timeline.length);
    frame = { ...frame, move: undefined, step: firstFrames.length - 1, spent: 0, heap, sortedUntil };
    if (isMeasured && events.length === 0) timeline.push(frame);
    for (const move of events) {
      const cost = Number(move.counts && isMeasured);
      const out = frame.out + Number(move.out !== null);
      frame = { ...frame, move, count: frame.count + cost, spent: frame.spent + cost, made: frame.made + 1, out, heap: move.heap };
      if (isMeasured) timeline.push(frame);
    }
  }
  if (timeline.length === 0) timeline.push({ ...frame, move: undefined });
}
const last = timeline.length - 1;

const array = [...sort.start];
let [now, made] = [0, 0];
/** @type {number | undefined} The pending animation frame, while playing. */
let playing;

/** A key on one line, set apart so that right-to-left text cannot reorder its neighbours. @param {number} key */
function name(key) {
  const own = sort.keys[key];
  return `\u2068${own.key}${own.label && `:${own.label}`}\u2069`;
}

/** A node of the tree, if the heap reaches that far, and a cell of the array for each position. */
const views = sort.start.slice(0, sort.isInPlace ? undefined : nodes.length).map((_, position) => {
  const { x, y, edge } = nodes[position] ?? { x: 0, y: 0, edge: null };
  const group = addShape(tree, "g");
  if (position >= nodes.length) group.remove();
  if (edge !== null) addShape(group, "path", { d: edge });
  addShape(group, "rect", { x: x - boxWidth / 2, y, width: boxWidth, height: boxHeight, rx: 7 });
  const texts = [addShape(group, "text", { x, y: y + 17, class: "key" }), addShape(group, "text", { x, y: y + 30, class: "label" })];
  addShape(group, "text", { x, y: y + boxHeight - 6, class: "position" }).textContent = String(position + 1);
  const cell = element("array", Element).appendChild(document.createElement("li"));
  return { group, texts, cell, shown: "" };
});

/** A script's operations, each of which is a way to its end. */
const lines = (sort.isScript ? steps : []).map((step, index) => {
  const line = element("script", Element).appendChild(document.createElement("li"));
  const button = line.appendChild(document.createElement("button"));
  button.textContent = `${index + 1}. ${step.title}`;
  button.addEventListener("click", () => jump(lastFrameOf(index)));
  return button;
});

/** @param {number} step */
function lastFrameOf(step) {
  return (firstFrames[step + 1] ?? timeline.length) - 1;
}

/** @param {Move} move It has been made. */
function describe({ kind, a, b, sinks, isTie, heap, out }) {
  const [first, second] = [a, b].map((position) => name(array[position]));
  const place = a === 0 ? "the root" : `position ${a + 1}`;
  if (kind === "enter") return `${second} joins the heap at position ${b + 1}.`;
  if (kind === "replace") return `${second} leaves ${place}, and ${first} takes its place.`;
  if (kind === "retire") return `${second} leaves the heap${a === b ? "" : `, and the last key, ${first}, goes to ${place}`}.`;
  if (kind === "sort") return `${second} leaves the heap for its final place, position ${b + 1}.`;
  if (kind === "swap") return `Swap: ${second} goes down to position ${b + 1}, and ${first} up to ${a + 1}.`;
  const relation = isTie ? "=" : sort.isMinHeap ? (sinks ? ">" : "≤") : sinks ? "<" : "≥";
  const which = a >= heap && !sort.isInPlace ? `with position ${b + 1}` : `positions ${a + 1} and ${b + 1}`;
  return `Compare ${which}: ${first} ${relation} ${second}.${out === null ? "" : ` So ${first} stays out.`}`;
}

function showStory() {
  const { move, step: index, count, spent } = timeline[now];
  const step = now > 0 ? steps[index] : undefined;
  const lost = step ? (step.limit ?? 0) - step.cost : 0;
  const mustLose = lost > 0 && sort.isWorstCase === true;
  const remark = mustLose ? ` ⚠ Here the worst case gives up ${lost}.` : "";
  say("count", String(count));
  say("sift", step ? `Step ${index + 1}, ${step.title}: ${spent}${step.limit === null ? "" : ` of at most ${step.limit}`} ${sort.unit}.${remark}` : "This is the start.");
  say("action", (move ? describe(move) : "") + (now === last ? " Done." : step ? "" : "Press Step or Play."));
  element("sift", Element).classList.toggle("loses", mustLose);
  meter.value = count;
  slider.value = String(now);
}

/** Touches only the positions that changed, which keeps large heaps smooth. */
function showKeys() {
  const { move, heap, sortedUntil } = timeline[now];
  views.forEach((view, position) => {
    const isLit = move && (move.a === position || move.b === position);
    const resting = position < heap ? "" : position < sortedUntil ? "sorted" : "outside";
    const state = isLit ? (move.kind === "compare" ? "compared" : "moved") : resting;
    const shown = [array[position], state, resting].join();
    if (view.shown === shown) return;
    view.shown = shown;
    const own = sort.keys[array[position]];
    const [inTree, inArray] = [position < heap, position < heap || sort.isInPlace];
    view.group.setAttribute("class", inTree ? state : "gone");
    [own.key, own.label].forEach((text, line) => (view.texts[line].textContent = inTree ? text : ""));
    view.cell.className = inArray ? state : "unused";
    view.cell.title = inArray ? own.full : "";
    view.cell.textContent = inArray ? own.key : "";
    if (inArray && own.label) view.cell.appendChild(document.createElement("small")).textContent = own.label;
  });
}

/** The keys that have gone out, those of a merge that are still to come, and the place in a script. */
function showTheRest() {
  const { out, heap, step } = timeline[now];
  const gone = givenOut.slice(0, out);
  if (givenOut.length > 0) say("out", `${sort.fate}: ${gone.map(name).join(" ") || "none yet"}`);
  if (sort.runs.length > 0) {
    const come = new Set([...gone, ...array.slice(0, heap)]);
    say("waiting", `waiting: ${sort.runs.map((run) => `[${run.filter((key) => !come.has(key)).map(name).join(" ")}]`).join(" ")}`);
  }
  const list = element("script", HTMLElement);
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const line = now > 0 ? lines[step] : undefined;
  line?.setAttribute("aria-current", "step");
  list.scrollTop = line ? line.offsetTop - list.clientHeight / 2 : 0;
}

/** A wide tree scrolls sideways to keep the lit pair in view. */
function followTheMove() {
  const { move } = timeline[now];
  const stage = element("stage", Element);
  const scale = stage.scrollWidth / sort.tree.width;
  const xs = (move ? [move.a, move.b] : [0, 0]).map((position) => (nodes[position] ?? nodes[0] ?? { x: 0 }).x * scale);
  const isHidden = (/** @type {number} */ x) => Math.abs(x - stage.scrollLeft - stage.clientWidth / 2) > (stage.clientWidth - boxWidth) / 2;
  const bothFit = Math.abs(xs[0] - xs[1]) < stage.clientWidth - boxWidth;
  if (xs.some(isHidden)) stage.scrollLeft = (bothFit ? (xs[0] + xs[1]) / 2 : xs[1]) - stage.clientWidth / 2;
}

/** @param {number} frame */
function seek(frame) {
  now = Math.max(0, Math.min(last, frame));
  // A swap undoes itself, so one loop serves both directions.
  while (made !== timeline[now].made) {
    const { kind, a, b } = moves[made < timeline[now].made ? made++ : --made];
    if (kind !== "compare") [array[a], array[b]] = [array[b], array[a]];
  }
  showStory();
  showKeys();
  showTheRest();
  followTheMove();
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
  const losing = steps.flatMap((step, index) => (step.cost < (step.limit ?? 0) ? [index] : []));
  if (sort.isScript) return say("verdict", `This script makes ${total} ${sort.unit}. ${losing.length} of its ${steps.length} operations cost less than their limit.`);
  if (sort.keys.length === 0) return say("verdict", "There are no keys, so nothing was sorted.");
  if (sort.isWorstCase !== true) {
    const standing = sort.isWorstCase === false ? "is not a worst case" : "may or may not be a worst case: the maximum is not known exactly";
    say("verdict", `This input makes ${total} ${sort.unit}, and ${standing}. ${losing.length} of its ${steps.length} steps cost less than their limit.`);
    return;
  }
  const why = "No input reaches every step's limit, so it has to give some up. It does so here:";
  say("verdict", `This input is a worst case. ${losing.length > 0 ? why : "Every step costs the most that it could."}`);
  for (const index of losing) {
    const button = element("losses", Element).appendChild(document.createElement("button"));
    button.textContent = `⚠ Step ${index + 1}, ${steps[index].title}`;
    button.addEventListener("click", () => jump(lastFrameOf(index)));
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

// Thick outlines need a little room around the boxes.
tree.setAttribute("viewBox", `0 -3 ${sort.tree.width} ${sort.tree.height + 6}`);
// It grows or shrinks a little to fit, and past that it scrolls.
tree.style.width = `clamp(${0.8 * sort.tree.width}px, 100%, ${1.3 * sort.tree.width}px)`;
document.body.style.setProperty("--box-width", `${boxWidth - 4}px`);
document.body.style.setProperty("--box-height", `${boxHeight - 4}px`);
document.body.classList.toggle("in-place", sort.isInPlace);
document.title = sort.title;
say("title", sort.title);
say("remark", [sort.remark, sort.tree.remark].flatMap((remark) => (remark === null ? [] : `${remark}.`)).join(" "));
slider.max = String(last);
meter.max = Math.max(1, sort.upper ?? timeline[last].count);
say("heading", sort.heading);
say("bound", sort.isScript ? sort.unit : sort.upper === null ? `${sort.unit}; no bound is known` : `${sort.unit}, of ${sort.isExact ? "a maximum" : "an upper bound"} of ${sort.upper}`);
showVerdict();
seek(0);
