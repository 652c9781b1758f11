// A real browser with no network, and the real command, which must both be on the path. The browser is Chromium's
// headless shell, which needs less processor time than the whole browser, unless HEAPWORST_FIREFOX names a Firefox.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium, firefox } from "playwright-core";

/** `scripts/release.sh page` builds it. */
export const PAGE = new URL("../../dist/heapworst.html", import.meta.url).href;
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const folder = mkdtempSync(join(tmpdir(), "heapworst-"));

const FIREFOX = process.env.HEAPWORST_FIREFOX;
const downloadsPath = join(folder, "downloads");
const executablePath = execFileSync("which", [FIREFOX ?? "chromium-headless-shell"], { encoding: "utf8" }).trim();
const browsers = new Map();
mkdirSync(downloadsPath);

/** Firefox takes a user's wishes for colour and motion only as it starts, so each has a browser of its own. */
async function browserFor({ colorScheme, reducedMotion }) {
  const firefoxUserPrefs = {
    "dom.events.testing.asyncClipboard": true,
    "layout.css.prefers-color-scheme.content-override": colorScheme === "dark" ? 0 : 1,
    "ui.prefersReducedMotion": Number(reducedMotion === "reduce"),
  };
  const name = FIREFOX ? JSON.stringify(firefoxUserPrefs) : "";
  const launch = () => (FIREFOX ? firefox.launch({ channel: "moz-firefox", executablePath, downloadsPath, firefoxUserPrefs }) : chromium.launch({ executablePath }));
  if (!browsers.has(name)) browsers.set(name, await launch());
  return browsers.get(name);
}

export async function closeBrowser() {
  for (const browser of browsers.values()) await browser.close();
  rmSync(folder, { recursive: true });
}

const quietly = { encoding: "utf8", stdio: "pipe", cwd: folder, maxBuffer: 1 << 28 };
export const heapworst = (args, input = "") => execFileSync("heapworst", args, { ...quietly, input });
export const shell = (line) => execFileSync("sh", ["-c", line], { ...quietly, input: "" });
export const lines = (text) => text.trimEnd().split("\n");

/** Runs `check` on the file at `url`, which must log no error and request nothing but itself. */
export async function withFile(url, check, { beforeItOpens, ...options } = {}) {
  const browser = await browserFor(options);
  const context = await browser.newContext({ offline: true, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const [complaints, requests] = [[], new Set()];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()));
  page.on("request", (request) => request.url().startsWith("blob:") || requests.add(request.url()));
  try {
    if (beforeItOpens) await page.addInitScript(beforeItOpens);
    await page.goto(url);
    await check(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(complaints, []);
  // Firefox reports no request for a file.
  assert.deepEqual([...requests], FIREFOX ? [] : [url.split("#")[0]]);
}

/** Waits for the answer to the last question, or for its refusal. */
export const answered = (page) => page.locator("#view[aria-busy=false]").waitFor({ timeout: 120_000 });

const hashOf = (question) => String(new URLSearchParams({ ...question, v: 2 }));

export const withPage = (question, check, options) =>
  withFile(`${PAGE}#${hashOf(question)}`, (page) => answered(page).then(() => check(page)), options);

/** Follows a link to `question`. */
export async function visit(page, question) {
  await page.evaluate((hash) => (location.hash = hash), hashOf(question));
  await answered(page);
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();
export const headline = (page) => page.locator(".headline").first().textContent();
export const inTree = (scope) => scope.locator("#tree g:not(.gone) .key").allTextContents();

export const shows = (scope, selector, hasText) => scope.locator(selector, { hasText }).first().waitFor({ timeout: 120_000 });
export const addressIn = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
export const openView = (page, name) => page.getByRole("link", { name, exact: true }).click().then(() => shows(page, "nav [aria-current]", name)).then(() => answered(page));
export const isInSight = (locator) =>
  locator.evaluate((own) => {
    const { top, bottom, height } = own.getBoundingClientRect();
    return height > 0 && top > -1 && bottom < innerHeight + 1;
  });
export const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
/** Playwright's own double click is two single ones in Firefox. The second click here goes to whatever is then `second`. */
export async function doubleClick(first, second = first) {
  await first.click();
  await answered(first.page());
  await second.evaluate((own) => own.dispatchEvent(new MouseEvent("click", { detail: 2, bubbles: true, cancelable: true })));
}

/** As a user replaces a box's text. In Firefox, `fill` tells the page too little. */
export async function retype(page, name, text) {
  await page.locator(`[name=${name}]`).press("ControlOrMeta+a");
  await page.keyboard.type(text);
}

/** The player sets each key apart with these marks. */
export const plain = (text) => text.replace(/[\u2068\u2069]/g, "");

/** Waits until `read` gives what is `expected`. */
export async function becomes(read, expected, message) {
  for (const end = Date.now() + 30_000; ; await pause(20)) {
    try {
      return assert.deepEqual(await read(), expected, message);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The name and the bytes of the file that is saved during `action`, or after it. */
export async function savedBy(page, action) {
  if (!FIREFOX) {
    const [download] = await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }
  // Playwright hears of no such download in Firefox, which writes to a second file until it has finished.
  await action();
  await becomes(() => readdirSync(downloadsPath).map((name) => !name.endsWith(".part") && statSync(join(downloadsPath, name)).size > 0), [true]);
  const [name] = readdirSync(downloadsPath);
  const bytes = readFileSync(join(downloadsPath, name));
  rmSync(join(downloadsPath, name));
  return { name, bytes };
}

/** The bytes of the file that a button saves. */
export const saved = async (page, name) => (await savedBy(page, () => press(page, name))).bytes;

/** The question as the command's flags. */
export function flagsOf(question) {
  const flag = ([name, value]) => (["heapify", "push", "ties", "text", "list"].includes(name) ? [`--${name}`] : [`--${name}`, value]);
  return Object.entries(question).filter(([name]) => !["n", "keys", "view", "versus"].includes(name)).flatMap(flag);
}

/** The command's JSON, with each integer as the text that the page shows. */
export function report(args, input) {
  const grouped = (_, lead, digits) => `${lead}"${BigInt(digits).toLocaleString("en-US")}"`;
  return JSON.parse(heapworst([...args, "--json"], input).replace(/("(?:total|upper|budget|build|extract|payoff)":)(\d+)/g, grouped));
}
