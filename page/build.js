// Makes the page, as one file: node build.js MODULE.wasm LICENCES.txt PAGE.html

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const MOST_BYTES = 3_000_000;
const PLAYER = "../crates/heapworst-pictures/src/page";

/** @param {string} name */
const path = (name) => fileURLToPath(new URL(name, import.meta.url));
/** @param {string[]} names */
const text = (...names) => names.map((name) => readFileSync(path(name), "utf8")).join("");

/** A script for an element of the page, with all that it imports. @param {string} entry */
function bundle(entry) {
  const options = { absWorkingDir: path("."), tsconfig: path("tsconfig.json"), target: "es2022" };
  return buildSync({ ...options, entryPoints: [path(entry)], bundle: true, write: false }).outputFiles[0].text;
}

const [module, licences, output] = process.argv.slice(2);
const parts = {
  "/*STYLE*/": text(`${PLAYER}/page.css`, `${PLAYER}/tree.css`, "src/style.css"),
  "<!--LICENCES-->": readFileSync(licences, "utf8").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  "<!--PLAYER-->": text(`${PLAYER}/player.html`),
  "/*PLAYER STYLE*/": text(`${PLAYER}/parts.css`, `${PLAYER}/player.css`),
  "/*SCENE STYLE*/": text(`${PLAYER}/parts.css`, `${PLAYER}/tree.css`, `${PLAYER}/scene.css`),
  "/*WORKER*/": bundle("src/worker.ts"),
  "/*SCRIPT*/": bundle("src/main.ts"),
  "/*MODULE*/": gzipSync(readFileSync(module), { level: 9 }).toString("base64"),
};
let page = text("src/index.html");
for (const [placeholder, part] of Object.entries(parts)) page = page.replace(placeholder, () => part);

const bytes = Buffer.byteLength(page);
if (bytes > MOST_BYTES) throw new Error(`the page has ${bytes} bytes, and may have ${MOST_BYTES}: make the module smaller`);
writeFileSync(output, page);
