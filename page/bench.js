// Times the page against the command, in turn. `scripts/bench.sh page` runs it.

import { statSync } from "node:fs";
import { PAGE, closeBrowser, flagsOf, heapworst, withFile, withPage } from "./test/browser.js";

const ROUNDS = 5;
const QUESTIONS = [
  { n: "1e6", model: "libstdc++" },
  { n: "1e7", model: "libstdc++" },
  { n: "20", model: "libstdc++", ties: "1" },
  { n: "1e6", model: "cpython", top: "1000" },
];

/** Runs in the page, and gives the milliseconds until it has an answer: to `hash`, or since it was opened. */
function timeToAnswer(hash) {
  const began = hash ? performance.now() : 0;
  if (hash) location.hash = hash;
  return new Promise((resolve) => {
    const check = () => document.querySelector("#view[aria-busy=false] .headline") && resolve(performance.now() - began);
    new MutationObserver(check).observe(document, { subtree: true, attributes: true });
    check();
  });
}

function timeOfCommand(question) {
  const began = performance.now();
  heapworst(["bound", question.n, ...flagsOf(question)]);
  return performance.now() - began;
}

const openings = [];
for (let round = 0; round < ROUNDS; round++) await withFile(PAGE, async (page) => openings.push(await page.evaluate(timeToAnswer)));
console.log(`${statSync(new URL(PAGE)).size} bytes; the first answer after ${openings.map(Math.round).join(", ")} ms`);

for (const question of QUESTIONS) {
  const [inPage, native] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    await withPage({ view: "game" }, async (page) => inPage.push(await page.evaluate(timeToAnswer, String(new URLSearchParams(question)))));
    native.push(timeOfCommand(question));
  }
  const [own, other] = [Math.min(...inPage), Math.min(...native)];
  console.log(`${(own / other).toFixed(2)}  bound ${question.n} ${flagsOf(question).join(" ")} (${Math.round(own)} ms, against ${Math.round(other)} ms)`);
}
await closeBrowser();
