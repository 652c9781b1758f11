// Long work: its bar, how to cancel it, and what can be done meanwhile.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PAGE, answered, closeBrowser, headline, heapworst, openView, press, savedBy, shell, shows, visit, withFile, withPage } from "./browser.js";

after(closeBrowser);

const ENDLESS = "n=2e7&model=cpython&ties=1";

/** Runs before the page does. It notes each request, and holds back those of the kinds in `held` until `release()`. */
function watchTheWorkers() {
  const [post, waiting] = [Worker.prototype.postMessage, []];
  Object.assign(window, { asked: [], held: location.search === "?slow" ? ["catalogue"] : [], release: () => waiting.splice(0).forEach((send) => send()) });
  Worker.prototype.postMessage = function (message) {
    const kind = message.startsWith("{") ? JSON.parse(message).ask : undefined;
    if (kind) window.asked.push(kind);
    if (window.held.includes(kind)) waiting.push(() => post.call(this, message));
    else post.call(this, message);
  };
}

const WATCHED = { beforeItOpens: watchTheWorkers };
const hold = (page, kind) => page.evaluate((own) => window.held.push(own), kind);
const release = (page) => page.evaluate(() => window.release());

test("long work says what it is, and is cancelled by its button or by Escape", async () => {
  await withPage({}, async (page) => {
    for (const cancel of [() => press(page, "Cancel"), () => page.keyboard.press("Escape")]) {
      await page.evaluate((hash) => (location.hash = hash), ENDLESS);
      await page.locator("#progress[value]").waitFor({ timeout: 120_000 });
      assert.match(await page.textContent("#waited"), /^Working out the worst case/);
      await cancel();
      assert.match(await page.getByRole("alert").textContent(), /You cancelled.*heapworst bound 20000000 --model cpython --ties/);
      assert.ok(await page.locator("#working").isHidden());
      await visit(page, { n: "500" });
      assert.match(await headline(page), /7,953/);
    }
  });
});

test("Cancel is two presses of Tab from the button that began the work", async () => {
  await withPage({}, async (page) => {
    await hold(page, "bound");
    await page.getByRole("button", { name: "Show the worst case" }).press("Enter");
    await page.locator("#cancel").waitFor();
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    assert.match(await page.getByRole("alert").textContent(), /You cancelled/);
  }, WATCHED);
});

test("the bar never goes back within an answer of many passes", async () => {
  await withPage({ view: "game" }, async (page) => {
    await page.evaluate(() => {
      const bar = document.getElementById("progress");
      window.values = [];
      const note = () => /worst case/.test(document.getElementById("waited").textContent) && bar.hasAttribute("value") && window.values.push(bar.value);
      new MutationObserver(note).observe(bar, { attributes: true });
    });
    await visit(page, { n: "1e6", model: "cpython", ties: "1" });
    const values = await page.evaluate(() => window.values);
    assert.ok(values.at(-1) > 66, "it made more than two passes");
    assert.deepEqual(values, values.toSorted((a, b) => a - b));
  });
});

test("nothing of the last answer can be saved while the next is worked out, nor its chart after that", async () => {
  await withPage({ n: "12" }, async (page) => {
    await page.locator(".chart").waitFor();
    await hold(page, "bound");
    await hold(page, "chart");
    await page.fill("[name=n]", "3000");
    await page.selectOption("[name=model]", "libstdc++");
    assert.ok(await page.getByText("Download it").isDisabled());
    await release(page);
    await answered(page);
    assert.equal(await page.locator(".chart").count(), 0);
    // The chart is still held back, and the download does not wait for it.
    const { name, bytes } = await savedBy(page, () => press(page, "Download it"));
    assert.deepEqual([name, bytes.toString()], ["keys-3000-libstdc++.txt", heapworst(["generate", "3000", "--model", "libstdc++"])]);
  }, WATCHED);
});

test("a chart is worked out once, however often it is saved", async () => {
  await withPage({ n: "40" }, async (page) => {
    for (const kind of ["PNG", "SVG"]) assert.equal((await savedBy(page, () => press(page, `Save the chart as ${kind}`))).name, `chart-40.${kind.toLowerCase()}`);
    assert.deepEqual(await page.evaluate(() => window.asked), ["catalogue", "bound", "run", "chart"]);
  }, WATCHED);
});

test("a download goes on in another view, and ends in its file or in a message", async () => {
  await withPage({ n: "5000" }, async (page) => {
    await hold(page, "input");
    const leave = async () => {
      await press(page, "Download it");
      await openView(page, "The game");
      await shows(page, "#waited", "Writing the input");
    };
    const { bytes } = await savedBy(page, () => leave().then(() => release(page)));
    assert.equal(bytes.toString(), heapworst(["generate", "5000"]));
    await openView(page, "Worst case");
    await leave();
    await press(page, "Cancel");
    await shows(page, "#toast", "You cancelled");
  }, WATCHED);
});

test("the start of the page cannot be cancelled", async () => {
  await withFile(`${PAGE}?slow`, async (page) => {
    await page.waitForFunction(() => !document.getElementById("working").hidden);
    assert.ok(await page.isHidden("#cancel"));
    await page.keyboard.press("Escape");
    await page.locator("#cancel").dispatchEvent("click");
    await release(page);
    await shows(page, ".headline", "59 comparisons");
  }, WATCHED);
});

test("an input's command is offered only where it works", async () => {
  await withPage({}, async (page) => {
    for (const question of [{ top: "1e11" }, { merge: "1e11" }, { model: "heapq" }]) {
      await visit(page, { n: "1e12", ...question });
      assert.equal(await page.locator(".input .command").count(), 0);
      assert.match(await page.textContent(".answer"), /no input can be written if the heap has over 100,000,000 keys/);
    }
    for (const question of [{ top: "100" }, { merge: "100" }, { push: "1" }, { top: "100", model: "heapq" }]) {
      await visit(page, { n: "1e12", ...question });
      assert.equal(shell(`${await page.textContent(".input .command")} && cat keys-* | wc -w && rm keys-*`).trim(), "1000000");
    }
  });
});
