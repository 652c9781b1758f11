// A real browser with no network, and the real command. heapworst and chromium must be on the path.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

/** `scripts/release.sh page` builds it. */
export const PAGE = new URL("../../dist/heapworst.html", import.meta.url).href;
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const folder = mkdtempSync(join(tmpdir(), "heapworst-"));

const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });

export async function closeBrowser() {
  await browser.close();
  rmSync(folder, { recursive: true });
}

const quietly = { encoding: "utf8", stdio: "pipe", cwd: folder, maxBuffer: 1 << 28 };
export const heapworst = (args, input = "") => execFileSync("heapworst", args, { ...quietly, input });
export const shell = (line) => execFileSync("sh", ["-c", line], { ...quietly, input: "" });
export const lines = (text) => text.trimEnd().split("\n");

/** Runs `check` on the file at `url`, which must log no error and request nothing but itself. */
export async function withFile(url, check, options = {}) {
  const context = await browser.newContext({ offline: true, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const [complaints, requests] = [[], new Set()];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()));
  page.on("request", (request) => request.url().startsWith("blob:") || requests.add(request.url()));
  try {
    await page.goto(url);
    await check(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(complaints, []);
  assert.deepEqual([...requests], [url.split("#")[0]]);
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

/** The bytes of the file that a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await download.path());
}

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
