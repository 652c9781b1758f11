// A driver for `heapworst check`, around tinyqueue.

import { createInterface } from "node:readline";
import TinyQueue from "tinyqueue";

let queue, comparisons;
const compare = (a, b) => (comparisons++, a.key - b.key);

for await (const line of createInterface({ input: process.stdin })) {
  const [verb, ...words] = line.split(" ");
  const numbers = words.map(Number);
  let answer = "-";
  comparisons = 0;
  if (verb === "new" || verb === "heapify") queue = new TinyQueue(numbers.map((key, id) => ({ id, key })), compare);
  else if (verb === "push") queue.push({ id: numbers[0], key: numbers[1] });
  else if (verb === "pop") answer = queue.pop().id;
  else answer = "?";
  console.log(`${answer} ${comparisons}`);
}
