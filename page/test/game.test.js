// The game, its goal and its hints.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { PHONE, addressIn, answered, becomes, closeBrowser, doubleClick, headline, isInSight, press, report, shell, shows, visit, withPage } from "./browser.js";

after(closeBrowser);

const heap = async (page) => (await page.locator(".game .key").allTextContents()).join(" ").trim();
const pull = (page, key) => page.getByRole("button", { name: `Pull down ${key},` });

/** Runs in the page, where that is many times as quick. It presses Hint, and then the key that this marks. */
async function followTheHints() {
  const settled = async () => {
    do await new Promise((resolve) => setTimeout(resolve));
    while (document.querySelector("#view[aria-busy=true]"));
  };
  for (;;) {
    [...document.querySelectorAll("button")].find((button) => button.textContent === "Hint").click();
    await settled();
    const marked = document.querySelector(".game .compared");
    if (!marked) return;
    marked.dispatchEvent(new MouseEvent("click"));
    await settled();
  }
}

test("the hints lead from the start to the maximum, for each goal that is offered", async () => {
  await withPage({ view: "game" }, async (page) => {
    assert.equal(await page.inputValue("[name=goal]"), "12");
    const goals = await page.locator("[name=goal] option").evaluateAll((options) => options.map((option) => option.value));
    assert.ok(goals.includes("13") && goals.includes("127"));
    for (const goal of goals) {
      await press(page, "Start again");
      await page.selectOption("[name=goal]", goal);
      const { upper } = report(["bound", goal, "--phase", "extract"]);
      await shows(page, ".aim", `a heap of ${goal} keys that takes ${upper} comparisons`);
      await page.evaluate(followTheHints);
      assert.equal(await headline(page), `Your score is ${upper}. You won!`);
      assert.equal(report(["count", "-", "--phase", "extract"], await heap(page)).total, upper);
    }
  });
});

test("it is played by clicks and by keys, and its hint is the command's", async () => {
  await withPage({ view: "game" }, async (page) => {
    for (const key of [1, 1, 1, 1, 2]) await pull(page, key).click().then(() => answered(page));
    await pull(page, 1).press("Enter");
    // The paper's first seven keys.
    await becomes(() => heap(page), "7 6 3 4 5 2 1");
    assert.match(await page.textContent(".result"), /Your score is 14.*yours is a worst case/);
    assert.match(await page.locator(".game :focus").getAttribute("aria-label"), /^Pull down/);
    await page.locator(".game g").first().click();
    assert.match(await page.textContent(".remark"), /7 cannot be pulled down/);
    await press(page, "Hint");
    const hinted = await page.textContent(".game .compared .key");
    assert.match(shell("echo hint | heapworst play --pulls 1,1,1,1,2,1 --interactive 2>&1"), new RegExp(`hint: pull ${hinted} `));
  });
});

test("the move that loses the goal is named at once, with how far to undo", async () => {
  await withPage({ pulls: "1,1,1,1" }, async (page) => {
    for (const moves of ["1 move", "2 moves", "3 moves"]) {
      await pull(page, 1).click();
      await shows(page, ".remark", `The goal is out of reach from here. Undo ${moves}, and you can win.`);
      if (moves === "1 move") await shows(page, ".result", /yours is a worst case.*cannot grow into the goal/);
    }
    await press(page, "Hint");
    assert.equal(await page.locator(".game .compared").count(), 0);
    await press(page, "Undo 3 moves");
    await becomes(() => addressIn(page).pulls, "1,1,1,1");
    await page.evaluate(followTheHints);
    await press(page, "Go on to 13 keys");
    await shows(page, ".aim", "13 keys that takes 46");
  });
});

test("the goal, the verdict and the whole tree are in sight together", async () => {
  for (const options of [{}, PHONE]) {
    await withPage({ pulls: "1,1,1,1,2,1,1,4,1,4" }, async (page) => {
      await pull(page, 1).click();
      await shows(page, ".remark", "You won, with 41 comparisons at 12 keys.");
      for (const part of [".headline", ".aim", ".remark", ".game"]) assert.ok(await isInSight(page.locator(part)), part);
    }, options);
  }
});

test("a double click plays one move", async () => {
  await withPage({ pulls: "1,1,1" }, async (page) => {
    await doubleClick(pull(page, 2), pull(page, 1));
    await answered(page);
    assert.equal(addressIn(page).pulls, "1,1,1,2");
  });
});

test("at 127 keys there is no move, and no hint of one", async () => {
  await withPage({}, async (page) => {
    for (const goal of ["12", "127"]) {
      await visit(page, { pulls: Array(126).fill(1).join(), goal });
      await press(page, "Hint");
      await shows(page, ".remark", /^There is no hint. You missed the goal. Undo \d+ moves/);
      assert.equal(await page.locator(".pullable, .game .compared").count(), 0);
    }
    await visit(page, { goal: "128" });
    assert.match(await page.textContent(".refusal"), /2 to 127 keys/);
  });
});
