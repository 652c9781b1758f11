// Two libraries side by side, on one clock.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PHONE, closeBrowser, flagsOf, heapworst, inTree, isInSight, plain, press, report, retype, shows, visit, withPage } from "./browser.js";

after(closeBrowser);

const KEYS = "4 1 3 2 16 9 10 14 8 7";
const both = (page, selector) => page.locator(selector).allTextContents();
const stepsOf = (question) => JSON.parse(heapworst(["trace", "-", "--json", ...flagsOf(question)], KEYS)).steps;

/** The two keys of each comparison in the command's trace. */
function comparisons(model) {
  const pairs = heapworst(["trace", "-", "--model", model], KEYS).matchAll(/compare +(\d+) @\d+ \S (\d+) @/g);
  return [...pairs].map(([, ...keys]) => keys.toSorted());
}

test("the first comparison that differs is named, and a button jumps to it", async () => {
  await withPage({}, async (page) => {
    for (const [model, versus] of [["classic", "libstdc++"], ["gsl", "linux-6.12"], ["go-heap", "cpython"]]) {
      await visit(page, { keys: KEYS, model, versus });
      const [first, second] = [model, versus].map(comparisons);
      const at = first.findIndex((pair, index) => String(pair) !== String(second[index]));
      assert.match(await page.textContent(".parting"), new RegExp(`^Their comparisons part at number ${at + 1},`));
      await press(page, "Show where they part");
      const lit = await Promise.all((await page.locator(".scene").all()).map(async (side) => (await both(side, "#tree .compared .key")).toSorted()));
      assert.deepEqual([lit, await both(page, "#count")], [[first[at], second[at]], [`${at + 1}`, `${at + 1}`]]);
    }
    await visit(page, { keys: KEYS, model: "classic", versus: "sedgewick" });
    assert.match(await page.textContent(".parting"), /^Their comparisons never part/);
    await visit(page, { keys: KEYS, model: "classic", versus: "cpython" });
    await press(page, "Make both min-heaps");
    await shows(page, ".side .command", "--model classic --order min");
    assert.equal(await page.getByText("One is a min-heap").count(), 0);
  });
});

test("a pushed heap and a heapified one finish the build together, and then each extraction", async () => {
  const extractions = [{ push: "1" }, {}].map((question) => stepsOf(question).slice(-10).map((step) => step.array.slice(0, step.heap_len).map(String)));
  await withPage({ keys: KEYS, model: "classic", versus: "classic", "first-push": "1" }, async (page) => {
    const assertAfter = async (step) => {
      for (const [index, side] of (await page.locator(".scene").all()).entries()) assert.deepEqual(await inTree(side), extractions[index][step]);
    };
    for (let step = 0; step < 10; step++) await press(page, "Next whole step").then(() => assertAfter(step));
    for (let step = 8; step >= 0; step--) await press(page, "Previous whole step").then(() => assertAfter(step));
  });
});

test("whole steps reach the end of any two runs, and one Play ends at both totals", async () => {
  const pairs = [{ "first-arity": "4" }, { versus: "linux-6.12" }, { top: "4", "second-loop": "push-pop" }, { ops: "push 20; pop; pop", keys: "9 5 7", "first-push": "1" }];
  await withPage({}, async (page) => {
    for (const pair of pairs) {
      await visit(page, { keys: KEYS, model: "classic", versus: "classic", ...pair });
      const totals = (await both(page, ".side .subject")).map((text) => text.match(/\d+/)[0]);
      let presses = 0;
      for (; !(await both(page, "#action")).every((text) => text.endsWith("Done.")); presses++) {
        assert.ok(presses < 20, JSON.stringify(pair));
        await page.locator("#play").press("PageDown");
      }
      assert.ok(presses >= 3, JSON.stringify(pair));
      await press(page, "Restart");
      assert.deepEqual(await both(page, "#count"), ["0", "0"]);
      await page.selectOption("#speed", "1000");
      await press(page, "Play");
      for (const side of await page.locator(".scene").all()) await shows(side, "#action", "Done.");
      assert.deepEqual(await both(page, "#count"), totals);
    }
  });
});

test("a first script takes the place of the keys until a sort is chosen again, and both sides do each operation together", async () => {
  const script = "insert 5 9 2 7 1\ndeleteMin";
  await withPage({ view: "compare" }, async (page) => {
    await page.selectOption("[name=versus]", "cpython");
    await page.click("summary");
    await retype(page, "ops", script);
    await press(page, "Compare");
    await shows(page, ".side .subject", `${report(["count", "--ops", script, "--model", "cpython"]).total} comparisons`);
    for (const title of ["push 5", "push 9", "push 2"]) {
      await press(page, "Next whole step");
      for (const sift of await both(page, "#sift")) assert.ok(plain(sift).includes(title), sift);
    }
    await page.selectOption("[name=workload]", "");
    await shows(page, ".side .headline", "Sorting your 10 keys");
    await page.selectOption("[name=workload]", "ops");
    await shows(page, ".side .headline", "6 operations");
  });
});

test("on a phone both trees are in sight, and large enough to read", async () => {
  await withPage({ view: "compare" }, async (page) => {
    await press(page, "Show where they part");
    for (const part of await page.locator("#tree, #controls").all()) assert.ok(await isInSight(part));
    const scales = await page.locator("#tree").evaluateAll((trees) => trees.map((tree) => tree.getScreenCTM().a));
    assert.ok(scales.length === 2 && scales.every((scale) => scale >= 0.78), String(scales));
  }, PHONE);
});

test("a step that brings the trees into sight brings their stories too", async () => {
  await withPage({ view: "compare" }, async (page) => {
    await press(page, "Next");
    for (const part of ["#tree", "#action"]) assert.ok(await isInSight(page.locator(part).last()), part);
    await shows(page, "#action", "This heap moves first, and checks the order afterwards.");
  });
});
