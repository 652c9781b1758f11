// The page's answers against the command's, on a grid of questions.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { answered, closeBrowser, flagsOf, folder, headline, heapworst, inTree, lines, press, report, savedBy, shell, visit, withPage } from "./browser.js";

after(closeBrowser);

const models = JSON.parse(heapworst(["models", "--json"]));
const libraries = models.flatMap((row) => row.libraries);
const NAMES = [...models.map((row) => row.model), ...libraries.map((row) => row.name)];
/** The options that choose a model or a library, with an arity if it needs one. */
const named = (model) => (libraries.some((row) => row.name === model && row.arity === null) ? { model, arity: "3" } : { model });
const WORKLOADS = [
  { push: "1" },
  { ties: "1" },
  { top: "5" },
  { top: "40", loop: "pop-push" },
  { top: "7", loop: "push-pop", push: "1" },
  { merge: "4" },
  { merge: "20", loop: "pop-push" },
  { arity: "4" },
  { phase: "extract", order: "min" },
];
const cross = (lefts, rights) => lefts.flatMap((left) => rights.map((right) => ({ ...left, ...right })));
const each = (name, values) => values.map((value) => ({ [name]: String(value) }));
const numbersIn = (text) => text.match(/\d[\d,]*\d|\d/g);

/** The command that the view shows must print just what the view says that it does. */
async function assertTheCommandAgrees(scope) {
  const line = await scope.locator(".terminal .command").textContent();
  assert.equal(shell(line), await scope.locator(".terminal .output").textContent(), line);
}

async function assertTheBoundAgrees(page, question) {
  await visit(page, question);
  const args = [question.n, ...flagsOf(question)];
  const { total, upper, status, budget, ways } = report(["bound", ...args]);
  const ends = status === "bracketed" && total !== null ? [total, upper] : [upper];
  assert.deepEqual(numbersIn(await headline(page)), ends, args.join(" "));
  assert.deepEqual(numbersIn(await page.textContent(".budget h2")), [budget]);
  assert.deepEqual(await page.locator(".budget td:first-child").allTextContents(), ways.map((way) => way.budget));
  assert.equal(/between|at most/.test(await headline(page)), status === "bracketed");
  await assertTheCommandAgrees(page);
  if (Number(question.n) <= 1023) {
    const keys = heapworst(["generate", ...args]).trimEnd();
    assert.equal(await page.textContent(".keys"), "merge" in question ? keys : keys.replaceAll("\n", " "), args.join(" "));
  }
}

test("every model and library has the command's bound and input", async () => {
  await withPage({}, async (page) => {
    const offered = await page.locator("[name=model] option").evaluateAll((options) => options.map((option) => option.value));
    assert.deepEqual(offered.toSorted(), NAMES.toSorted());
    for (const model of NAMES) await assertTheBoundAgrees(page, { ...named(model), n: "200" });
  });
});

test("so has every workload, at sizes on both sides of 2^32 and of 2^53", async () => {
  const sizes = each("n", [21, 500, "2^32+25", "2^63-1"]);
  await withPage({}, async (page) => {
    for (const question of cross(cross(each("model", ["classic", "bottom-up"]), [{}, ...WORKLOADS]), sizes)) await assertTheBoundAgrees(page, question);
    for (const question of [...each("n", [0, 1, 2]), { n: "1e18", top: "2^32+3" }, { n: "1e5", model: "libstdc++" }, { n: "50", cost: "swaps" }]) await assertTheBoundAgrees(page, question);
  });
});

test("the table of heaps opens on an example, and is the command's for a size, keys, runs and a script", async () => {
  const questions = [{}, { n: "300", top: "9", models: "heapq, classic --arity 4" }, { keys: "3 1 2 2" }, { keys: "1 4\n2 3", merge: "2" }, { keys: "9 5", ops: "push 7; pop" }];
  await withPage({ view: "choose" }, async (page) => {
    assert.equal(await headline(page), "Sorting 1,000 distinct keys");
    for (const question of questions) {
      await visit(page, { view: "choose", ...question });
      await assertTheCommandAgrees(page);
      const { rows } = JSON.parse(shell(`${await page.textContent(".terminal .command")} --json`));
      assert.deepEqual((await page.locator("td.name").allTextContents()).filter((name) => name !== "log₂N!"), rows.map((row) => row.name));
    }
    const { bytes } = await savedBy(page, () => press(page, "Save it as CSV"));
    assert.equal(bytes.toString(), shell(`${await page.textContent(".terminal .command")} --format csv`));
  });
});

test("the paper's figure for 500 keys shows, and a count past 2^64 keeps every digit", async () => {
  await withPage({ n: "500" }, async (page) => {
    assert.equal(await headline(page), "The worst case costs 7,953 comparisons");
    await visit(page, { n: "9007199254740993", phase: "build" });
    // 2N − 2s₂(N) − e₂(N), for N = 2^53 + 1.
    assert.equal(await headline(page), "The worst case costs 18,014,398,509,481,982 comparisons in the build phase");
    await visit(page, { n: "1e18" });
    assert.ok(BigInt(numbersIn(await headline(page))[0].replaceAll(",", "")) > 2n ** 64n);
  });
});

test("a downloaded input and a saved chart have the names and the bytes of the commands beside them", async () => {
  const questions = [{ n: "250001" }, { n: "5000", model: "cpython" }, { n: "300", merge: "7", model: "go-heap" }, { n: "1e5", top: "9", ties: "1" }];
  const names = new Set();
  await withPage({}, async (page) => {
    for (const question of questions) {
      await visit(page, question);
      for (const [button, part] of [["Download it", ".input"], ["Save the chart as SVG", ".plot"]]) {
        const { name: file, bytes } = await savedBy(page, () => press(page, button));
        names.add(file);
        shell(await page.textContent(`${part} .command`));
        assert.ok(bytes.equals(readFileSync(join(folder, file))), `${file} of ${JSON.stringify(question)}`);
      }
    }
  });
  assert.equal(names.size, 2 * questions.length);
  assert.ok(names.has("keys-100000-top-9-ties.txt") && names.has("chart-5000-cpython.svg"));
});

async function assertTheCountAgrees(page, question) {
  await visit(page, question);
  const { total } = report(["count", "-", ...flagsOf(question)], question.keys);
  assert.deepEqual(numbersIn(await headline(page)), [total], JSON.stringify(question));
  await assertTheCommandAgrees(page);
  if (["weak-heap", "loser-tree"].includes(question.model)) {
    assert.match(await page.textContent(".answer"), /has no pictures/);
    assert.ok(await page.locator("#stage").isHidden());
    return;
  }
  await page.locator("#stage").press("End");
  assert.equal(await page.textContent("#count"), total.replaceAll(",", ""));
}

test("every library counts a user's keys as the command does", async () => {
  const keys = "31 41 59 26 53 58 97 93 23 84 62 64 33 83 27 -9 50 28";
  await withPage({}, async (page) => {
    for (const question of [...NAMES.map(named), ...WORKLOADS.filter((own) => !own.merge)]) await assertTheCountAgrees(page, { keys, ...question });
  });
});

test("pasted text is read as the command reads a file", async () => {
  const questions = [
    { keys: "[3, 1.5, -2e3, 3]" },
    { keys: "S O R T" },
    { keys: "7" },
    { keys: "9007199254740993 9007199254740992 9007199254740994" },
    { keys: "name,score\nO'Neil,4\n$(false),2\n`x`,9\n", column: "score", label: "name" },
    { keys: "pear\napple pie\n%s\\n", text: "1" },
    { keys: "1,5; 2,25; 0,5", decimal: "comma" },
    { keys: "0 5 6 7", skip: "1" },
    { keys: "1 4 9\n2 3\n5", merge: "3", model: "heapq.merge" },
  ];
  await withPage({}, async (page) => {
    for (const question of questions) await assertTheCountAgrees(page, question);
  });
});

test("every library that has operations runs a script as the command does", async () => {
  const scriptOf = (row) =>
    ["heapify 15 62 8 37 21", "push 54 3", "pop", row.can_replace && "replace 40", row.can_remove && "remove 21", row.can_change && "change 37 1"].filter(Boolean).join("\n");
  const questions = libraries.filter((row) => row.can_push).map((row) => ({ ops: scriptOf(row), ...named(row.name) }));
  await withPage({}, async (page) => {
    for (const question of [...questions, { keys: "9 5 7", ops: "q.pop" }, { keys: "1 2 3", push: "1", ops: "pop" }]) {
      await visit(page, question);
      const { total, heap } = report(["count", ...(question.keys?.split(" ") ?? []), ...flagsOf({ ...question, ops: `${question.ops}\n` })]);
      assert.deepEqual(numbersIn(await headline(page)), [total], question.model);
      assert.deepEqual(await inTree(page), heap.map(String));
      await assertTheCommandAgrees(page);
    }
  });
});

test("too many keys to play are still counted, and the command reads them from a file", async () => {
  const keys = heapworst(["generate", "30000"]);
  await withPage({ view: "sort" }, async (page) => {
    await page.locator("[name=keys]").evaluate((box, text) => (box.value = text), lines(keys).join(" "));
    await press(page, "Count them");
    await answered(page);
    assert.match(await page.textContent(".answer"), /This input is a worst case.*too long to step through/);
    assert.match(await page.textContent("#notice"), /too long for the address/);
    assert.match(await page.textContent(".terminal"), /First save the keys as keys.txt/);
    writeFileSync(join(folder, "keys.txt"), keys);
    await assertTheCommandAgrees(page);
  });
});

test("each side of a comparison, and each state of a game, is the command's", async () => {
  await withPage({ keys: "5 9 2 7 1 8 3 6 4", model: "java-pq", versus: "cpython" }, async (page) => {
    assert.equal(await page.locator(".side").count(), 2);
    for (const side of await page.locator(".side").all()) await assertTheCommandAgrees(side);
    for (const pulls of ["", "1", "1,1,1,1,2,1", JSON.parse(heapworst(["play", "--strategy", "win", "--size", "60", "--json"])).pulls.join()]) {
      await visit(page, { pulls });
      const { payoff, valid_pulls } = report(["play", ...(pulls ? ["--pulls", pulls] : [])]);
      assert.deepEqual(numbersIn(await headline(page)), [payoff]);
      assert.deepEqual(await page.locator(".pullable .key").allTextContents(), valid_pulls.map(String));
      await assertTheCommandAgrees(page);
    }
  });
});
