// Driver for tinyqueue. With any argument, it is filled by pushes.

import { createInterface } from "node:readline";
import TinyQueue from "tinyqueue";

for await (const line of createInterface({ input: process.stdin })) {
  const keys = line.trim().split(" ").slice(1).map(Number);
  let comparisons = 0;
  const isPushed = process.argv.length > 2;
  const queue = new TinyQueue(isPushed ? [] : keys, (a, b) => (comparisons++, a - b));
  if (isPushed) keys.forEach((key) => queue.push(key));
  while (queue.length > 0) queue.pop();
  console.log(String(comparisons));
}
