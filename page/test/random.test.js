// Random buttons, beside a plain account of what each should do. The command says what that account gives.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { addressIn, answered, becomes, closeBrowser, heapworst, inTree, openView, press, shows, withPage } from "./browser.js";

after(closeBrowser);

const SEEDS = process.env.HEAPWORST_SEEDS?.split(",").map(Number) ?? [1, 2];
const PRESSES = 40;

/** The generator of Park and Miller. It gives one of some items. */
function chooser(seed) {
  let state = seed;
  return (items) => items[(state = (state * 48271) % 2147483647) % items.length];
}

const KEYS = Array.from({ length: 30 }, (_, key) => key);
const json = (args) => JSON.parse(heapworst([...args, "--json"]));

for (const seed of SEEDS) {
  test(`each state of a heap is the command's, with seed ${seed}`, async () => {
    const choose = chooser(seed);
    const run = (lines, model) => json(["count", "--ops", `${lines.join("\n")}\n`, "--model", model, "--order", "min"]);
    /** One operation a line, before each press that Undo can take back, and now. */
    const history = [["push 5", "push 9", "push 2", "push 5", "pop", "push 7"]];
    let [model, wasRefused] = ["classic", false];

    await withPage({ ops: "insert 5 9 2\nadd(5); deleteMin, insert 7 # the last" }, async (page) => {
      const change = async (button, keys, lines) => {
        await page.fill("[name=key]", keys.join(" "));
        await press(page, button);
        wasRefused = lines === null;
        if (wasRefused) await shows(page, ".refusal", /Cannot|empty/);
        else if (String(lines) !== String(history.at(-1))) history.push(lines);
      };
      const presses = {
        insert: (lines, keys) => change("Insert", keys, [...lines, ...keys.map((key) => `push ${key}`)]),
        remove(lines, keys, heap) {
          const key = choose([...heap, keys[0]]);
          return change("Remove", [key], heap.includes(key) ? [...lines, `remove ${key}`] : null);
        },
        pop: (lines, keys, heap) => change("Pop the root", keys, heap.length > 0 ? [...lines, "pop"] : null),
        build: (_, keys) => change("Build a new heap", keys, [`heapify ${keys.join(" ")}`]),
        clear: (_, keys) => change("Clear", keys, []),
        async undo() {
          await press(page, "Undo");
          if (wasRefused) wasRefused = false;
          else if (history.length > 1) history.pop();
          else if (history[0].pop() === undefined) await shows(page, ".refusal", "no operation to undo");
        },
        library: () => page.selectOption("[name=model]", (model = choose(["classic", "go-heap", "java-pq"]))),
        leave: () => openView(page, "Your keys").then(() => openView(page, "Insert and remove")),
      };
      const names = [...Object.keys(presses), "insert", "undo", "undo", "undo", "undo"];
      const done = [];
      let expected = run(history[0], model);
      for (let count = 0; count < PRESSES; count++) {
        done.push(choose(names));
        await presses[done.at(-1)](history.at(-1), Array.from({ length: choose([1, 1, 3]) }, () => choose(KEYS)), expected.heap);
        wasRefused &&= !["library", "leave"].includes(done.at(-1));
        expected = run(history.at(-1), model);
        const shown = async () => {
          await page.locator("#slider").evaluate((slider) => {
            slider.value = slider.max;
            slider.dispatchEvent(new Event("input"));
          });
          const [operations] = (await page.textContent(".subject")).match(/\d+/);
          return [(await inTree(page)).map((key) => parseInt(key)), Number(await page.textContent("#count")), Number(operations)];
        };
        await becomes(shown, [expected.heap, expected.total, history.at(-1).length], done.join(" "));
        await answered(page);
      }
      assert.ok(done.includes("undo"));
    });
  });

  test(`each state of a game is the command's, with seed ${seed}`, async () => {
    const choose = chooser(seed);
    const play = (pulls) => json(["play", ...(pulls.length > 0 ? ["--pulls", pulls.join()] : ["--strategy", "win", "--size", "1"])]);
    const history = [[]];
    await withPage({ view: "game" }, async (page) => {
      let expected = play([]);
      for (let count = 0; count < PRESSES; count++) {
        const [pulls, key] = [history.at(-1), choose(expected.valid_pulls)];
        const button = choose(["Hint", "Undo", "Undo", "Start again", ...Array(8).fill(null)]);
        await (button ? press(page, button) : page.getByRole("button", { name: `Pull down ${key},` }).locator(".key").click());
        if (button === null) history.push([...pulls, key]);
        if (button === "Start again" && pulls.length > 0) history.push([]);
        if (button === "Undo" && history.length > 1) history.pop();
        expected = play(history.at(-1));
        const shown = async () => [addressIn(page).pulls ?? "", (await page.locator(".game .key").allTextContents()).join(" ").trim(), parseInt((await page.textContent(".headline")).match(/\d+/))];
        await becomes(shown, [expected.pulls.join(), expected.heap.join(" "), expected.payoff]);
        await answered(page);
      }
    });
  });
}
