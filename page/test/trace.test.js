// The page of `heapworst trace`, and so the player.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { closeBrowser, folder, heapworst, inTree, lines, plain, scrollsSideways, withFile } from "./browser.js";

after(closeBrowser);

const array = (page) => page.locator("#array li").allTextContents();

/** Runs `check` on the page for `keys`, and gives it the total of `count`. */
async function withPage(keys, flags, check, options = {}) {
  const file = join(folder, "sort.html");
  heapworst(["trace", ...flags, "-o", file], keys);
  const total = String(JSON.parse(heapworst(["count", "--json", ...flags], keys)).total);
  await withFile(pathToFileURL(file).href, (page) => check(page, total), options);
}

test("step, back, the slider and the keyboard move through the sort", async () => {
  const keys = heapworst(["generate", "13"]);
  await withPage(keys, [], async (page, total) => {
    assert.deepEqual(await array(page), lines(keys));
    await page.click("#step");
    assert.equal(await page.textContent("#count"), "1");
    const lit = lines(keys).slice(11);
    assert.deepEqual(await page.locator("#array .compared").allTextContents(), lit);
    assert.deepEqual(await page.locator("#tree .compared .key").allTextContents(), lit);
    await page.click("#back");
    assert.equal(await page.textContent("#count"), "0");

    await page.fill("#slider", await page.getAttribute("#slider", "max"));
    assert.equal(await page.textContent("#count"), total);
    await page.keyboard.press("Home");
    assert.deepEqual(await array(page), lines(keys));
    await page.keyboard.press("ArrowRight");
    assert.equal(await page.inputValue("#slider"), "1");

    await page.click("#losses button");
    assert.match(await page.textContent("#sift"), /extract from 13 keys: 5 of at most 6.*gives up 1/);
  });
});

for (const [n, model] of [[255, "classic"], [31, "linux-6.12"], [12, "gsl"], [12, "libc++15"]]) {
  test(`playing ${n} keys under ${model} ends sorted, at count's total`, async () => {
    const flags = ["--model", model];
    await withPage(heapworst(["generate", String(n), ...flags]), flags, async (page, total) => {
      await page.selectOption("#speed", "1000");
      await page.click("#play");
      await page.locator("#action", { hasText: "Done." }).waitFor({ timeout: 120_000 });
      assert.equal(await page.textContent("#count"), total);
      assert.deepEqual(await array(page), Array.from({ length: n }, (_, i) => String(i + 1)));
      assert.equal(await page.textContent("#play"), "Play");
    });
  });
}

test("top-k with four children keeps K nodes, and a script ends at its total", async () => {
  const flags = ["--top", "9", "--arity", "4"];
  await withPage(heapworst(["generate", "20", ...flags]), flags, async (page, total) => {
    await page.keyboard.press("End");
    assert.equal(await page.textContent("#count"), total);
    assert.equal(await page.locator("#tree g").count(), 9);
    assert.deepEqual((await array(page)).slice(0, 9), lines("1\n2\n3\n4\n5\n6\n7\n8\n9"));
  });
  await withPage("push 1\npush 3\npush 2\npop\nreplace 0\n", ["--ops", "-"], async (page, total) => {
    await page.keyboard.press("End");
    assert.equal(await page.textContent("#count"), total);
    assert.deepEqual((await array(page)).slice(0, 2), ["1", "0"]);
  });
});

test("awkward keys stay text, and fit a phone in dark mode", async () => {
  const keys = ["</script><b>", "<!--", "<img src=x>", "&amp;", `"'\\`, "/*SCRIPT*/", "日本語", "שלום"];
  const phone = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
  await withPage([...keys, "\x1b[31m", "x".repeat(5000)].join("\n"), ["--text"], async (page, total) => {
    assert.deepEqual(await array(page), [...keys, "\\u{1b}[31m", "xxxxxxxx…xxxxx"]);
    await page.keyboard.press("End");
    assert.equal(await page.textContent("#count"), total);
    assert.equal(await page.locator("b, img").count(), 0);
    assert.ok(!(await scrollsSideways(page)));
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(20, 23, 28)");
  }, phone);
});

test("a sort with nothing to do still has a working page", async () => {
  for (const keys of ["", "1"]) {
    await withPage(keys, [], async (page) => {
      await page.click("#play");
      await page.click("#step");
      assert.equal(await page.textContent("#count"), "0");
    });
  }
});

for (const work of ["--merge 5", "--merge 5 --loop pop-push", "--top 5 --loop push-pop"]) {
  test(`under ${work} the tree holds just the heap, and the count is count's`, async () => {
    const flags = work.split(" ");
    await withPage(heapworst(["generate", "12", ...flags]), flags, async (page, total) => {
      assert.equal((await inTree(page)).length, 5);
      // The two sifts of the build are over, and so is the first turn.
      for (let step = 0; step < 3; step++) await page.keyboard.press("PageDown");
      assert.match(await page.textContent("#sift"), /select/);
      assert.equal((await inTree(page)).length, 5);
      await page.keyboard.press("End");
      assert.equal(await page.textContent("#count"), total);
    });
  });
}

for (const work of ["--push", "--top 4 --push", "--top 4 --loop push-pop", "--merge 3 --phase select", "--phase extract --model linux-6.12", "--arity 8"]) {
  test(`under ${work} the tree after each step is the heap that trace gives`, async () => {
    const flags = work.split(" ");
    const keys = heapworst(["generate", "14", ...flags]);
    const { steps } = JSON.parse(heapworst(["trace", "--json", ...flags], keys));
    await withPage(keys, flags, async (page, total) => {
      let frame = 0;
      for (const { events, array, heap_len } of steps) {
        frame += events.length;
        await page.fill("#slider", String(frame));
        assert.deepEqual(await inTree(page), array.slice(0, heap_len).map(String));
      }
      assert.equal(await page.textContent("#count"), total);
    });
  });
}

test("a finished merge has given out every key, and takes the last one back", async () => {
  for (const [runs, merged] of [["1 4 9\n2 3\n5", "1 2 3 4 5 9"], ["1 2", "1 2"], ["7", "7"]]) {
    await withPage(runs, ["--merge", String(lines(runs).length), "--order", "min"], async (page) => {
      await page.keyboard.press("End");
      assert.deepEqual([plain(await page.textContent("#out")), await inTree(page)], [`merged: ${merged}`, []]);
      await page.keyboard.press("ArrowLeft");
      assert.deepEqual(await inTree(page), [merged.at(-1)]);
    });
  }
});

test("Page Down and Page Up stop where a step ends", async () => {
  const keys = heapworst(["generate", "7"]);
  const ends = JSON.parse(heapworst(["trace", "--json"], keys)).steps.map((step) => step.array.map(String));
  await withPage(keys, [], async (page) => {
    for (const [index, end] of ends.entries()) {
      await page.keyboard.press("PageDown");
      assert.deepEqual(await array(page), end);
      assert.match(await page.textContent("#sift"), new RegExp(`^Step ${index + 1},`));
    }
    for (const end of [...ends.toReversed().slice(1), lines(keys)]) {
      await page.keyboard.press("PageUp");
      assert.deepEqual(await array(page), end);
    }
  });
});

test("Space plays and pauses, whichever button was pressed last", async () => {
  await withPage(heapworst(["generate", "30"]), [], async (page) => {
    await page.selectOption("#speed", "1");
    for (const button of ["#step", "#restart", "#play"]) {
      await page.click(button);
      for (const label of button === "#play" ? ["Play"] : ["Pause", "Play"]) {
        await page.keyboard.press("Space");
        assert.equal(await page.textContent("#play"), label, button);
      }
    }
  });
});

test("a script's page lists its operations, and shows what was popped apart from the heap", async () => {
  const script = 'push 2 "<b>"; push 1 soak; push 3; remove 3; replace 4; pop';
  await withPage(script, ["--ops", "-", "--order", "min"], async (page) => {
    assert.match(await page.textContent("#heading"), /classic, min-heap/);
    assert.deepEqual(await inTree(page), []);
    await page.click("text=5. replace the root 1:soak with 4");
    assert.match(await page.textContent("#script [aria-current]"), /^5/);
    assert.deepEqual(await inTree(page), ["2", "4"]);
    await page.keyboard.press("End");
    assert.deepEqual(await inTree(page), ["4"]);
    assert.equal(plain(await page.textContent("#out")), "popped: 1:soak 2:<b>");
    assert.equal(await page.locator("b").count(), 0);
  });
});

test("two levels of eight children fit a phone without scrolling", async () => {
  const flags = ["--arity", "8"];
  await withPage(heapworst(["generate", "73", ...flags]), flags, async (page) => {
    assert.ok(await page.locator("#stage").evaluate((stage) => stage.scrollWidth <= stage.clientWidth));
  }, { viewport: { width: 360, height: 740 } });
});

test("a swap glides, unless the user has asked for less motion", async () => {
  for (const [reducedMotion, glides] of [["no-preference", true], ["reduce", false]]) {
    await withPage("1 2", [], async (page) => {
      await page.click("#step");
      const moving = await page.locator("#step").evaluate((step) => (step.click(), step.getRootNode().querySelector(".scene").shadowRoot.getAnimations().length));
      assert.match(await page.textContent("#action"), /^Swap/);
      assert.equal(moving > 0, glides);
    }, { reducedMotion });
  }
});
