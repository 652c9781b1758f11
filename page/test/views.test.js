// Each view of the page, driven as a user drives it.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { PAGE, answered, closeBrowser, folder, headline, heapworst, inTree, lines, press, report, saved, shows, visit, withFile, withPage } from "./browser.js";

after(closeBrowser);

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const isPng = (bytes) => bytes.subarray(1, 4).toString() === "PNG" && bytes.length > 1000;
const textsIn = (svg) => [...svg.toString().matchAll(/class="key"[^>]*>([^<]*)</g)].map((match) => match[1]);

test("each link in the manual opens an answer", async () => {
  const manual = ["guides/students.md", "reference/page.md"].map((name) => readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8"));
  const links = manual.join("").match(/(?<=`|heapworst\.html)#\w+=[^`\s]+/g);
  assert.ok(links.length >= 8);
  for (const link of links) {
    await withFile(PAGE + link, async (page) => {
      await answered(page);
      assert.ok(await page.locator(".headline").first().isVisible(), link);
    });
  }
});

test("it is one small file of the command's version, and opens on a worked example", async () => {
  assert.ok(statSync(new URL(PAGE)).size < 3_000_000);
  await withFile(PAGE, async (page) => {
    await answered(page);
    assert.equal(await headline(page), "The worst case costs 59 comparisons");
    assert.equal(`heapworst ${await page.textContent("#version")}\n`, heapworst(["--version"]));
    await page.locator(".chart").waitFor();
    assert.deepEqual(await inTree(page), lines(heapworst(["generate", "12"])));
  });
});

test("it holds the licences of what it is built from, as text", async () => {
  await withPage({}, async (page) => {
    const licences = await page.textContent("#licences");
    assert.ok(licences.includes(readFileSync(new URL("../../LICENSE-MIT", import.meta.url), "utf8").trimEnd()));
    assert.match(licences, /^plotters v.*: MIT$/m);
    assert.match(licences, /Copyright © WHATWG/);
    assert.equal(await page.locator("#licences *").count(), 0);
  });
});

test("the budget comes first, a way's link fixes that way, and libraries go by their own names", async () => {
  await withPage({ n: "1000" }, async (page) => {
    await page.selectOption("[name=model]", { label: "Java: PriorityQueue (java-pq)" });
    await answered(page);
    assert.equal(await page.locator(".result h2").first().textContent(), "Budget for a test: 23,929 comparisons");
    assert.match(await page.textContent(".subject"), /heapified/);
    await page.getByRole("link", { name: "--heapify" }).click();
    await page.getByText("Budget for a test: 17,927 comparisons", { exact: true }).waitFor();
    assert.ok((await page.isChecked("[name=heapify]")) && (await page.locator(".budget table").count()) === 0);
    assert.equal(await page.locator("option", { hasText: "Python: heapq" }).getAttribute("value"), "cpython");
    await page.selectOption("[name=model]", "boost");
    await answered(page);
    assert.match(await page.textContent(".refusal"), /set “Children of a node”/);
    assert.ok(await page.isVisible("[name=arity]"));
  });
});

test("the form asks for a worst case, the address follows it, and Back returns", async () => {
  await withPage({}, async (page) => {
    await page.fill("[name=n]", "500");
    await page.selectOption("[name=model]", "libstdc++");
    await answered(page);
    assert.equal(page.url(), `${PAGE}#n=500&model=libstdc%2B%2B&v=2`);
    assert.match(await headline(page), /^The worst case costs between/);
    await press(page, "Copy a link to this answer");
    assert.equal(await clipboard(page), page.url());
    await press(page, "Copy the input");
    await shows(page, "#toast", "the input");
    assert.equal(await clipboard(page), lines(heapworst(["generate", "500", "--model", "libstdc++"])).join(" "));

    await page.selectOption("[name=workload]", "top");
    await page.fill("[name=k]", "5");
    await page.keyboard.press("Enter");
    await shows(page, ".subject", "Keeping the 5 smallest of 500");
    await page.goBack();
    await page.goBack();
    await shows(page, ".subject", /^Sorting 500 .* libstdc\+\+ heap \(heapified\)$/);
    assert.equal(await page.inputValue("[name=workload]"), "");

    await page.click("text=Step through it, or change it");
    await shows(page, ".headline", `These keys cost ${report(["bound", "500", "--model", "libstdc++"]).total} comparisons`);
  });
});

test("an address that was typed by hand is understood, or the page says what it left out", async () => {
  await withFile(`${PAGE}#n=20&model=libstdc++&ties=0&modle=go`, async (page) => {
    await answered(page);
    assert.equal(await page.textContent(".subject"), "Sorting 20 distinct keys with the libstdc++ heap (heapified)");
    assert.match(await page.textContent("#notice"), /“modle”/);
    await visit(page, { model: "heapq" });
    assert.match(await page.textContent(".subject"), /^Sorting 12 distinct keys with the cpython heap/);
    assert.equal(await page.inputValue("[name=model]"), "heapq");
    const refusals = [[{ n: "ten" }, /N: not a size/], [{ model: "cpyton" }, /cpython/], [{ phase: "x" }, /is not a phase/], [{ top: "2", merge: "2" }, /clear “Keep the top K”, or “Merge K runs”/], [{ pulls: "1,5" }, /move 2/], [{ keys: "1 x2 3" }, /x2/]];
    for (const [question, words] of refusals) {
      await visit(page, question);
      assert.match(await page.getByRole("alert").textContent(), words);
      assert.equal(await page.locator(".headline:visible").count(), 0);
    }
  });
});

test("a size that a browser cannot hold is refused with the command to use", async () => {
  await withPage({ n: "1e9" }, async (page) => {
    assert.match(await page.textContent(".input .refusal"), /cannot hold.*heapworst generate 1000000000 -o keys-1000000000.txt/);
    await visit(page, { n: "1e18" });
    assert.equal(await page.textContent(".input .command"), "heapworst generate 1000000000000000000 --range 1..1e6 -o keys-1000000000000000000.txt");
    await visit(page, { n: "1e8", model: "cpython" });
    assert.match(await page.textContent(".answer"), /costs at most.*more than a browser can hold/);
    assert.equal(await page.textContent(".terminal .command"), "heapworst bound 100000000 --model cpython");
  });
});

test("keys are inserted, removed and built on, and each operation is played", async () => {
  await withPage({ view: "heap" }, async (page) => {
    const operate = async (name, keys, script) => {
      if (keys !== null) await page.fill("[name=key]", keys);
      await press(page, name);
      await page.waitForURL((url) => new URLSearchParams(url.hash.slice(1)).get("ops") === script);
      await answered(page);
      await shows(page, "#action", "Done.");
      assert.deepEqual(await inTree(page), report(["count", "--ops", `${script}\n`, "--model", "go-heap"]).heap.map(String));
    };
    await page.selectOption("[name=model]", "go-heap");
    await answered(page);
    await page.selectOption("#speed", "60");
    await operate("Build a new heap", "9 4 7 1", "heapify 9 4 7 1");
    await operate("Insert", "0", "heapify 9 4 7 1\npush 0");
    await operate("Remove", "4", "heapify 9 4 7 1\npush 0\nremove 4");
    await operate("Undo", null, "heapify 9 4 7 1\npush 0");
    await operate("Pop the root", null, "heapify 9 4 7 1\npush 0\npop");

    await page.fill("[name=key]", "99");
    await press(page, "Remove");
    assert.match(await page.getByRole("alert").textContent(), /^Cannot remove.*not in the heap: name one that is there at that step.$/);
    assert.equal((await inTree(page)).length, 4);
    await operate("Clear", null, "");

    await page.selectOption("#speed", "1");
    await page.fill("[name=key]", "1 2 3 4 5");
    await page.getByRole("button", { name: "Insert" }).evaluate((button) => [1, 2, 3].forEach(() => button.click()));
    await shows(page, ".subject", "15 operations");
    assert.equal(await page.textContent("#play"), "Pause");
  });
});

test("a pasted script is stepped through, with each operation against its limit", async () => {
  await withPage({ view: "heap" }, async (page) => {
    await page.click("summary");
    await page.fill("[name=ops]", "insert 15 62 8 37; decreaseKey(62, 3); remove 15; extract-min");
    await press(page, "Run the script");
    await shows(page, ".answer", /costs 8 comparisons.*add up to 10/);
    await page.click("text=5. change 62 to 3");
    assert.match(await page.textContent("#sift"), /2 of at most 3 comparisons/);
  });
});

test("typed keys are stepped through by keyboard, and stand against the worst case", async () => {
  await withPage({}, async (page) => {
    await page.getByRole("link", { name: "Your keys" }).press("Enter");
    await page.fill("[name=keys]", "1 2 3 4 5 6 7 8 9 10 11 12");
    await press(page, "Count them");
    const { total } = report(["count", "-"], "1 2 3 4 5 6 7 8 9 10 11 12");
    await shows(page, ".answer", `${59 - total} comparisons short of a worst case.No input of 12 distinct keys costs more than 59.`);
    assert.match(await page.textContent("#verdict"), new RegExp(`^This input is not a worst case.* It makes ${total} comparisons`));
    await page.locator("[name=keys]").press("ArrowRight");
    assert.equal(await page.textContent("#count"), "0");
    await page.locator("#step").press("Enter");
    assert.match(await page.textContent("#sift"), /1 of at most 1 /);
    await page.keyboard.press("End");
    assert.equal(await page.textContent("#count"), total);
    await page.fill("[name=keys]", "pear\napple\nfig");
    await press(page, "Count them");
    assert.match(await page.getByRole("alert").textContent(), /tick “Compare the keys as words”/);
    await page.check("[name=text]");
    await shows(page, ".subject", "your 3 keys");
    await press(page, "Use random keys");
    await shows(page, ".subject", "your 10 keys");
  });
});

test("every picture can be saved", async () => {
  await withPage({ keys: "2 4 3 5 1" }, async (page) => {
    await page.locator("#stage").press("PageDown");
    await page.keyboard.press("PageDown");
    assert.deepEqual(textsIn(await saved(page, "Save the tree as SVG")), await inTree(page));
    assert.ok(isPng(await saved(page, "Save the tree as PNG")));
    heapworst(["draw", "2", "4", "3", "5", "1", "--steps", "-o", "steps.svg"]);
    assert.ok((await saved(page, "Save all the steps as SVG")).equals(readFileSync(join(folder, "steps.svg"))));
    await visit(page, { pulls: "1,1" });
    assert.deepEqual(textsIn(await saved(page, "Save the heap as SVG")), ["3", "2", "1", ""]);
    await visit(page, { n: "40" });
    assert.ok(isPng(await saved(page, "Save the chart as PNG")));
  });
});

test("text from keys and from the address stays text", async () => {
  const awkward = ["<b>x</b>", "<img src=x onerror=alert(1)>", "</script>", "&amp;"];
  await withPage({ keys: awkward.join("\n"), text: "1" }, async (page) => {
    assert.deepEqual(await page.locator("#array li").evaluateAll((cells) => cells.map((cell) => cell.title)), awkward);
    assert.doesNotMatch((await saved(page, "Save the tree as SVG")).toString(), /<b>|<img/);
    for (const text of awkward) {
      const questions = [{ n: text }, { model: text }, { view: text }, { [text]: "1" }, { pulls: text }, { ops: `push 1 "${text}"` }, { keys: "1 2", versus: text }];
      for (const question of questions) {
        await visit(page, question);
        assert.equal(await page.locator("b, img:not(.chart), main script").count(), 0);
      }
    }
  });
});
