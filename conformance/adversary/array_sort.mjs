// A driver for `heapworst adversary` and `fallback`. To test other code, change the call of sort.

import { readSync, writeFileSync } from "node:fs";

const buffer = Buffer.alloc(1 << 16);
const ranks = new Map(); // Those of the settled items.
let output = "";

function flush() {
  writeFileSync(1, output);
  output = "";
}

function readMessage() {
  flush();
  let line = "";
  while (!line.endsWith("\n")) line += buffer.toString("ascii", 0, readSync(0, buffer)) || process.exit();
  const [number, , ...settled] = line.split(" ").map(Number);
  for (const item of settled) ranks.set(item, ranks.size);
  return number;
}

function compare(a, b) {
  output += `${a} ${b}\n`;
  if (output.length > buffer.length) flush();
  if (a === b || ranks.has(a) || ranks.has(b)) return (ranks.get(a) ?? ranks.size) - (ranks.get(b) ?? ranks.size);
  return readMessage() === 1 ? -1 : 1;
}

for (;;) {
  ranks.clear();
  Array.from({ length: readMessage() }, (_, item) => item).sort(compare);
  output += "done\n";
}
