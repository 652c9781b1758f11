// The page keeps what a student has done, and answers the question that was asked.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PAGE, addressIn, answered, becomes, closeBrowser, doubleClick, inTree, openView, press, retype, shows, visit, withFile, withPage } from "./browser.js";

after(closeBrowser);

/** Waits until the script is this one, and has been played to this heap. */
async function assertHeap(page, script, keys) {
  await becomes(() => addressIn(page).ops, script);
  await answered(page);
  await page.locator("#stage").press("End");
  assert.equal((await inTree(page)).join(" "), keys);
}

async function runScript(page, script) {
  await page.click("summary");
  await page.fill("[name=ops]", script);
  await press(page, "Run the script");
}

test("Undo of the verb that made it a min-heap leaves a min-heap, and so does Clear", async () => {
  await withPage({ view: "heap" }, async (page) => {
    await runScript(page, "insert 15\ninsert 62\ninsert 8\ndeleteMin");
    await press(page, "Undo");
    await assertHeap(page, "insert 15\ninsert 62\ninsert 8", "8 62 15");
    await visit(page, { ops: "insert 1; deleteMin" });
    await press(page, "Clear");
    await page.fill("[name=key]", "5 3");
    await press(page, "Insert");
    await assertHeap(page, "push 5 3", "3 5");
  });
});

test("Undo takes one operation off a link's script, though they share a line", async () => {
  await withFile(`${PAGE}#ops=insert+5+9+2;deleteMin`, async (page) => {
    for (const [script, keys] of [["insert 5 9 2", "2 9 5"], ["insert 5 9", "5 9"], ["insert 5", "5"], ["", ""]]) {
      await press(page, "Undo");
      await assertHeap(page, script, keys);
    }
    await press(page, "Undo");
    await shows(page, ".refusal", "There is no operation to undo.");
  });
});

test("Undo brings back the heap that Clear or a new build took away, with its first keys", async () => {
  await withPage({ keys: "9 5 7", ops: "push 8" }, async (page) => {
    for (const [button, script, keys] of [["Clear", "", ""], ["Build a new heap", "heapify 70", "70"]]) {
      await press(page, button);
      await press(page, button);
      await assertHeap(page, script, keys);
      await press(page, "Undo");
      await assertHeap(page, "push 8", "9 8 7 5");
    }
  });
});

test("Undo goes back through a faulty script, and then to the heap that it replaced", async () => {
  await withPage({ ops: "push 15 8" }, async (page) => {
    await runScript(page, "insert 5\npop\npop\ninsert 4");
    await shows(page, ".refusal", "line 3");
    for (let presses = 0; presses < 5; presses++) await press(page, "Undo");
    await assertHeap(page, "push 15 8", "15 8");
  });
});

test("Back finds typed keys that a link has replaced", async () => {
  await withPage({ view: "sort" }, async (page) => {
    await page.fill("[name=keys]", "11 22 33");
    await openView(page, "Worst case");
    await page.click("text=Step through it, or change it");
    await shows(page, ".subject", "your 12 keys");
    await page.goBack();
    await page.goBack();
    await becomes(() => inTree(page), ["11", "22", "33"]);
  });
});

test("a table with the same header keeps its column", async () => {
  await withPage({ keys: "name,mark,age\nx,4,20\ny,2,19", column: "mark" }, async (page) => {
    await page.fill("[name=keys]", "name,mark,age\nx,4,20\ny,7,19");
    await press(page, "Count them");
    await becomes(() => inTree(page), ["4", "7"]);
  });
});

test("a script that was pasted and not run is run by Insert, or kept if it is wrong", async () => {
  await withPage({ view: "heap" }, async (page) => {
    await page.click("summary");
    await page.fill("[name=ops]", "push 1\njump 2");
    await press(page, "Insert");
    await shows(page, ".refusal", /line 2: .*jump/);
    assert.equal(await page.inputValue("[name=ops]"), "push 1\njump 2");
    await page.fill("[name=ops]", "push 1\npush 2");
    await press(page, "Insert");
    await assertHeap(page, "push 1\npush 2\npush 70", "70 1 2");
  });
});

test("what was typed is still there after another view, by its tab or by Back", async () => {
  await withPage({ view: "sort" }, async (page) => {
    for (const [keys, comeBack] of [["6 9 1", () => openView(page, "Your keys")], ["3 4 1 2", () => page.goBack()]]) {
      await page.fill("[name=keys]", keys);
      await openView(page, "The game");
      await comeBack();
      await becomes(() => inTree(page), keys.split(" "));
      assert.deepEqual([await page.inputValue("[name=keys]"), addressIn(page).keys], [keys, keys]);
    }
    await page.locator("[name=keys]").evaluate((box) => (box.value = "12345 ".repeat(20_000)));
    await press(page, "Count them");
    await openView(page, "The game");
    await openView(page, "Your keys");
    assert.match(await page.textContent(".subject"), /your 20,000 keys/);
  });
});

test("a reload keeps every view, and a return to a view keeps its place in the run", async () => {
  await withPage({ ops: "insert 5 9; deleteMin" }, async (page) => {
    await openView(page, "Your keys");
    await press(page, "Next whole step");
    await openView(page, "The game");
    await openView(page, "Your keys");
    assert.match(await page.textContent("#sift"), /^Step 1,/);
    await page.fill("[name=keys]", "6 9 1");
    await page.reload();
    await becomes(() => inTree(page), ["6", "9", "1"]);
    await openView(page, "Insert and remove");
    await assertHeap(page, "insert 5 9; deleteMin", "9");
  });
});

test("a key that is typed takes the place of the last, and a double click inserts it once", async () => {
  await withPage({ ops: "" }, async (page) => {
    await page.click("[name=key]");
    await page.keyboard.type("15");
    await doubleClick(page.getByRole("button", { name: "Insert" }));
    await press(page, "Pop the root");
    await assertHeap(page, "push 15\npop", "");
  });
});

test("the options for reading one text do not hold for the next, but outlast a change to it", async () => {
  await withPage({}, async (page) => {
    for (const question of [{ keys: "a,4\nb,2\nc,3", column: "2" }, { keys: "0 5 6 7", skip: "1" }, { keys: "pear\nfig\nplum", text: "1" }]) {
      await visit(page, question);
      await page.locator("[name=keys]").press("ControlOrMeta+End");
      await page.keyboard.type("1");
      await press(page, "Count them");
      await becomes(() => addressIn(page), { ...question, keys: `${question.keys}1`, model: "classic", v: "2" });
      await retype(page, "keys", "6 9 1 11 5");
      await shows(page, "#toast", "Cleared for the new text");
      await press(page, "Count them");
      await becomes(() => inTree(page), ["6", "9", "1", "11", "5"]);
      assert.deepEqual(addressIn(page), { keys: "6 9 1 11 5", model: "classic", v: "2" });
    }
    await visit(page, { ops: "push pear; push fig", text: "1" });
    await page.fill("[name=key]", "9 10");
    await press(page, "Build a new heap");
    await assertHeap(page, "heapify 9 10", "10 9");
  });
});

test("an option that is set before the first paste is meant for it", async () => {
  await withPage({ view: "sort" }, async (page) => {
    await page.click("summary");
    await page.check("[name=text]");
    await retype(page, "keys", "pear\nfig");
    await press(page, "Count them");
    await becomes(() => inTree(page), ["pear", "fig"]);
  });
});

test("a switch in a link is on, off or refused, and a question may follow a question mark", async () => {
  await withPage({}, async (page) => {
    for (const [push, way] of [["off", "heapified"], ["ON", "pushed"], ["False", "heapified"], ["", "pushed"]]) {
      await visit(page, { n: "50", push });
      assert.match(await page.textContent(".subject"), new RegExp(way));
    }
    await visit(page, { n: "50", push: "of" });
    assert.match(await page.textContent(".refusal"), /neither on nor off/);
    await page.reload();
    await shows(page, ".refusal", "neither on nor off");
  });
  await withFile(`${PAGE}?course=7&n=500`, async (page) => {
    await shows(page, ".headline", "7,953");
    assert.equal(await page.evaluate(() => location.href), `${PAGE}?course=7#n=500`);
  });
});

test("Space after a click on Insert plays, and inserts nothing more", async () => {
  await withPage({ ops: "push 1 2 3 4 5 6 7" }, async (page) => {
    await press(page, "Insert");
    await shows(page, "#action", "Done.");
    await shows(page, ".subject", "8 operations");
    await becomes(() => page.textContent("#play"), "Play");
    await page.keyboard.press("Space");
    assert.equal(await page.textContent("#play"), "Pause");
    assert.equal(addressIn(page).ops, "push 1 2 3 4 5 6 7\npush 70");
  });
});

test("an answer cannot be used while the form holds another question", async () => {
  await withPage({ n: "12" }, async (page) => {
    const state = () => Promise.all([page.locator("button", { hasText: "Download it" }).isEnabled(), page.isVisible(".unsent")]);
    for (const [n, isAsked] of [["15", false], ["12", true], ["30", false]]) {
      await page.fill("[name=n]", n);
      assert.deepEqual(await state(), [isAsked, !isAsked]);
    }
    await press(page, "Show the worst case");
    await shows(page, ".subject", "30");
    assert.deepEqual(await state(), [true, false]);
  });
});

test("Back finds typed keys that random ones have replaced", async () => {
  await withPage({ view: "sort" }, async (page) => {
    await page.fill("[name=keys]", "11 22 33");
    await press(page, "Use random keys");
    await answered(page);
    await page.goBack();
    await shows(page, ".subject", "your 3 keys");
  });
});

test("Undo after a press that was refused takes back that press alone", async () => {
  await withPage({ ops: "push 15 8\npop" }, async (page) => {
    await page.fill("[name=key]", "1o");
    await press(page, "Insert");
    await shows(page, ".refusal", "not a number");
    await press(page, "Undo");
    await shows(page, "#toast", "the heap is as it was");
    await assertHeap(page, "push 15 8\npop", "8");
    await press(page, "Undo");
    await assertHeap(page, "push 15 8", "15 8");
  });
});

test("a heap to start from takes the place of the example", async () => {
  await withPage({ view: "heap" }, async (page) => {
    await page.click("summary");
    await page.fill("[name=first-keys]", "9 5 7");
    await press(page, "Pop the root");
    await assertHeap(page, "pop", "7 5");
  });
});

test("a press at an earlier step says that it follows the last one", async () => {
  await withPage({ ops: "push 15 8 4" }, async (page) => {
    await press(page, "Previous whole step");
    await press(page, "Insert");
    await shows(page, "#toast", "You were looking at an earlier step");
  });
});
