// Links of version 1, which must keep their questions.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { PAGE, addressIn, answered, closeBrowser, headline, withFile, withPage } from "./browser.js";

after(closeBrowser);

const { questions, counts } = JSON.parse(readFileSync(new URL("links-v1.json", import.meta.url), "utf8"));
const numberIn = (text) => Number(text.match(/\d+/)[0]);

async function follow(page, question) {
  await page.evaluate((hash) => (location.hash = hash), String(new URLSearchParams(question)));
  await answered(page);
}

// The numbers are the command's.
test("a stored link opens the same answer", async () => {
  const stored = {
    "#n=20&model=libstdc%2B%2B": /costs 106 comparisons/,
    "#n=10&model=std%3A%3Apriority_queue": /costs 42 comparisons/,
    "#n=10&model=boost": /costs 50 comparisons/,
    "#ops=insert+5+9+2;deleteMin": /costs 3 comparisons/,
    "#keys=4+1+3+2&push=1": /cost 7 comparisons/,
    "#keys=4+1+3+2&model=go-heap&versus=cpython": /cpython makes 1 comparison fewer/,
    "#pulls=1,1,2": /score is 3/,
  };
  for (const [link, expected] of Object.entries(stored)) {
    await withFile(PAGE + link, async (page) => {
      await answered(page);
      assert.match(await headline(page), expected, link);
    });
  }
});

test("each name that has changed gives the count that it gave, in every workload that it took", async () => {
  await withPage({}, async (page) => {
    for (const [model, totals] of Object.entries(counts)) {
      for (const [index, total] of totals.entries()) {
        if (total === null) continue;
        await follow(page, { ...questions[index], model });
        const said = `${model}: ${JSON.stringify(questions[index])}`;
        assert.ok(await page.isHidden("#notice"), said);
        assert.equal(await page.locator(".refusal").count(), 0, said);
        assert.equal(numberIn(await headline(page)), total, said);
      }
    }
  });
});

test("the address and the form get the new name, and a link of version 2 is left as it is", async () => {
  await withPage({}, async (page) => {
    for (const [old, added] of [
      [{ model: "NumPy" }, { model: "numpy-2.3" }],
      [{ model: "guava", merge: "3" }, { model: "guava-31" }],
      [{ model: "std::priority_queue" }, { model: "libstdc++", push: "1" }],
      [{ model: "heapq.merge", merge: "3", push: "1" }, { model: "cpython" }],
      [{ model: "dary_heap" }, { arity: "4" }],
      [{ model: "msvc", merge: "3" }, { loop: "replace" }],
    ]) {
      await follow(page, { n: "9", ...old });
      assert.deepEqual(addressIn(page), { n: "9", ...old, ...added, v: "2" });
      assert.equal(await page.inputValue("[name=model]"), added.model ?? old.model);
    }
    await follow(page, { n: "9", model: "guava", merge: "3", v: "2" });
    assert.equal(addressIn(page).model, "guava");
    await follow(page, { n: "9", model: "numpy", v: "2" });
    assert.match(await page.textContent(".refusal"), /“Library” to numpy-2.3/);
    await follow(page, { n: "9", v: "3" });
    assert.match(await page.textContent("#notice"), /version “3”/);
  });
});

test("side by side, what one name implied stays on its side, in the form too", async () => {
  const [sort, merge] = [0, 3];
  await withPage({}, async (page) => {
    const shown = async () => (await page.locator(".side .subject").allTextContents()).map(numberIn);
    for (const [model, versus, index] of [
      ["std::priority_queue", "libstdc++", sort],
      ["cpython", "boost", sort],
      ["guava", "libstdc++", merge],
    ]) {
      await follow(page, { ...questions[index], model, versus });
      assert.deepEqual(await shown(), [counts[model][index], counts[versus][index]], model);
      await page.getByRole("button", { name: "Compare", exact: true }).click();
      await answered(page);
      assert.deepEqual(await shown(), [counts[model][index], counts[versus][index]], model);
    }
  });
});

test("a link whose text is now refused still shows that text, and the field that settles it", async () => {
  await withPage({}, async (page) => {
    for (const [name, text] of [["keys", "54 15\n21 62"], ["ops", "pq.push({5, 1})"]]) {
      await follow(page, { [name]: text });
      assert.match(await page.textContent(".refusal"), /line 1: .*tick “Take each value for a key”/);
      assert.equal(await page.inputValue(`[name=${name}]`), text);
      assert.ok(await page.isVisible(`[name=${name}]`));
      await page.getByLabel("Take each value for a key").check();
      await answered(page);
      assert.equal(await page.locator(".refusal").count(), 0);
    }
    await follow(page, { keys: "a,b\nx,y", column: "b", list: "1", text: "1", decimal: "point" });
    assert.deepEqual(addressIn(page), { keys: "a,b\nx,y", column: "b", text: "1", v: "2" });
  });
});
