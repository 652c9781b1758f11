// Each view at a desk and on a phone, in light and in dark.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { PHONE, answered, closeBrowser, folder, heapworst, isInSight, press, scrollsSideways, shows, visit, withFile, withPage } from "./browser.js";

after(closeBrowser);

const QUESTIONS = [{ n: "12" }, { n: "1e18", model: "libstdc++" }, { view: "heap" }, { keys: "1 4 9\n2 3", merge: "2", order: "min" }, { view: "compare" }, { view: "choose" }, { pulls: "1,1,1,1,2,1" }, { n: "x" }];

async function assertAccessible(page, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], where);
  assert.ok(!(await scrollsSideways(page)), `${where} scrolls sideways`);
}

for (const [device, options] of [["at a desk", { colorScheme: "light" }], ["on a phone in dark mode", { ...PHONE, colorScheme: "dark" }]]) {
  test(`axe finds nothing ${device}, and each view fits`, async () => {
    await withPage({ view: "game" }, async (page) => {
      for (const question of QUESTIONS) {
        await visit(page, question);
        if (question.n === "12") await page.locator(".chart").waitFor();
        await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
        await assertAccessible(page, JSON.stringify(question));
      }
    }, options);
    heapworst(["trace", "2", "4", "3", "5", "1", "-o", "sort.html"]);
    await withFile(pathToFileURL(join(folder, "sort.html")).href, (page) => assertAccessible(page, "a trace"), options);
  });
}

test("on a phone, a link opens with its answer or its refusal in sight", async () => {
  const answers = [{ n: "500", push: "1", arity: "4" }, { keys: "0 3 1 2", skip: "1" }, { ops: "push 1 2", arity: "3" }, { keys: "3 1 2", versus: "bottom-up", arity: "2" }];
  const refusals = [{ keys: "54 15\n21 62" }, { n: "9", model: "boost" }, { ops: "pop" }, { ops: "jump", versus: "go-heap" }];
  for (const question of [...answers, ...refusals]) {
    await withPage(question, async (page) => {
      const answer = refusals.includes(question) ? ".refusal" : "ops" in question ? "#tree" : ".headline";
      assert.ok(await isInSight(page.locator(answer).first()), JSON.stringify(question));
      if (!answers.includes(question)) return;
      assert.ok(await isInSight(page.getByText("Also set: “")), JSON.stringify(question));
      await press(page, "Unset");
      await page.getByText("Also set").waitFor({ state: "hidden" });
    }, PHONE);
  }
});

test("on a phone, Insert is played in sight, and a press that is refused says so in sight", async () => {
  await withPage({ ops: "push 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16" }, async (page) => {
    await page.click("summary");
    await press(page, "Insert");
    await shows(page, ".subject", "17 operations");
    await answered(page);
    for (const part of ["#tree", "#story", "#controls"]) assert.ok(await isInSight(page.locator(part)), part);
    await page.fill("[name=key]", "99");
    await press(page, "Remove");
    assert.ok(await isInSight(page.getByRole("alert")));
  }, PHONE);
});

test("on a phone, a step brings the tree into sight, and a refusal leads to the field that it names", async () => {
  await withPage({ keys: "33 7 19 42 5 28 11 2" }, async (page) => {
    await press(page, "Next");
    assert.ok(await isInSight(page.locator("#tree")));
    await visit(page, { keys: "a,4\nb,2" });
    await press(page, "Go to “Column of the keys”");
    assert.ok(await isInSight(page.locator("[name=column]:focus")));
  }, PHONE);
});
