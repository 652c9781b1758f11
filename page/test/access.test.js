// Each view at a desk and on a phone, in light and in dark.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { PHONE, closeBrowser, folder, heapworst, visit, withFile, withPage } from "./browser.js";

after(closeBrowser);

const QUESTIONS = [{ n: "12" }, { n: "1e18", model: "libstdc++" }, { view: "heap" }, { keys: "1 4 9\n2 3", merge: "2", order: "min" }, { view: "compare" }, { pulls: "1,1,1,1,2,1" }, { n: "x" }];

async function assertAccessible(page, where) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], where);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width, `${where} scrolls sideways`);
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
