// JavaScript's heaps in every way. README.md has the arguments.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const [library, filling, work, k, loop, rule] = process.argv.slice(2);
// Only the library that is asked for needs to be installed, here or on NODE_PATH.
const require = createRequire(import.meta.url);
let [values, comparisons] = [[], 0];

function compare(a, b) {
  comparisons++;
  return values[a] - values[b] || (rule === "by-run" ? a - b : 0);
}

/** Each makes a heap of `keys`, with `push`, `pop`, `peek` and, if the library has that, `replace`. */
const MAKERS = {
  tinyqueue: async (keys) => new (await import("tinyqueue")).default(keys, compare),
  "heap-js": (keys) => require("heap-js").Heap.heapify(keys, compare),
  mnemonist: (keys) => require("mnemonist").Heap.from(keys, compare),
  "npm-heap"(keys) {
    const heap = Object.assign(new (require("heap"))(compare), { nodes: keys });
    heap.heapify();
    return heap;
  },
  fastpriorityqueue(keys) {
    const heap = new (require("fastpriorityqueue"))((a, b) => compare(a, b) < 0);
    heap.heapify(keys);
    return Object.assign(heap, { push: heap.add, pop: heap.poll, replace: heap.replaceTop });
  },
  "react-scheduler"(heap) {
    // The package exports no heap, so its file is run with our comparator in the place of its own.
    const source = readFileSync(require.resolve("scheduler/cjs/scheduler.production.js"), "utf8");
    const own = new Function("exports", "counted", `${source}\ncompare = counted; return { push, pop };`)({}, compare);
    return { push: (key) => own.push(heap, key), pop: () => own.pop(heap), peek: () => heap[0] };
  },
};

async function filled(keys) {
  const queue = await MAKERS[library](filling === "heapify" ? [...keys] : []);
  if (filling === "push") keys.forEach((key) => queue.push(key));
  return queue;
}

function admit(queue, key) {
  if (loop === "replace") return queue.replace(key);
  queue.pop();
  queue.push(key);
}

async function keep(keys) {
  const first = work === "top" ? keys.slice(0, Number(k)) : keys;
  const queue = await filled(first);
  for (const key of keys.slice(first.length)) {
    if (loop === "push-pop") {
      queue.push(key);
      queue.pop();
    } else if (compare(queue.peek(), key) < 0) admit(queue, key);
  }
  first.forEach(() => queue.pop());
}

async function merge(runs) {
  const [queue, lasts] = [await filled(runs.map((run) => run[0])), new Set(runs.map((run) => run.at(-1)))];
  for (let left = runs.flat().length; left > 0; left--) {
    if (lasts.has(queue.peek())) queue.pop();
    else admit(queue, queue.peek() + 1);
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  let next = work === "merge" ? 1 : 0;
  const readKeys = () => Array.from({ length: values[next++] }, () => next++);
  [values, comparisons] = [line.trim().split(" ").map(Number), 0];
  await (work === "merge" ? merge(Array.from({ length: values[0] }, readKeys)) : keep(readKeys()));
  console.log(String(comparisons));
}
