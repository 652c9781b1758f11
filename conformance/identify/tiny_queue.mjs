// A driver for `heapworst identify`, around tinyqueue.

import { createInterface } from "node:readline";
import TinyQueue from "tinyqueue";

for await (const line of createInterface({ input: process.stdin })) {
  const keys = line.trim().split(" ").slice(1).map(Number);
  let comparisons = 0;
  const queue = new TinyQueue(keys, (a, b) => (comparisons++, a - b));
  while (queue.length > 0) queue.pop();
  console.log(String(comparisons));
}
