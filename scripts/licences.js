// Prints the licences of the crates that a package is built from, which ask to go with each copy of it.
//
//   node scripts/licences.js PACKAGE TARGET...

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const LICENCE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;
const RULE = "-".repeat(40);

/** @typedef {{name: string, version: string, license: string, source: string | null, manifest_path: string}} Crate */

/** @param {string[]} args */
function cargo(...args) {
  return execFileSync("cargo", [...args, "--locked", "--quiet"], { encoding: "utf8", maxBuffer: 1 << 28 });
}

/** @param {Crate} crate */
const title = ({ name, version }) => `${name} v${version}`;

/**
 * Other people's crates whose code is in the package.
 * @param {string} name
 * @param {string[]} targets
 */
function cratesIn(name, targets) {
  const flags = ["--edges=normal,no-proc-macro", "--prefix=none", ...targets.map((target) => `--target=${target}`)];
  const used = new Set(cargo("tree", "--package", name, ...flags).match(/^\S+ v\S+/gm));
  /** @type {Crate[]} */
  const all = JSON.parse(cargo("metadata", "--format-version=1")).packages;
  return all.filter((crate) => crate.source !== null && used.has(title(crate)));
}

/**
 * Every folder is searched, since a font or a table may have a licence of its own.
 * @param {Crate} crate
 */
function licencesOf(crate) {
  const folder = dirname(crate.manifest_path);
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort().map((name) => join(folder, name));
  const files = paths.filter((path) => LICENCE_FILE.test(basename(path)) && statSync(path).isFile());
  return files.map((file) => readFileSync(file, "utf8").replaceAll("\r", "").trimEnd());
}

const [name, ...targets] = process.argv.slice(2);
const crates = cratesIn(name, targets);

/** Most crates share a text, which is printed once. @type {Map<string, string[]>} */
const holders = new Map();
for (const crate of crates) {
  for (const text of licencesOf(crate)) holders.set(text, [...(holders.get(text) ?? []), crate.name]);
}

const ours = ["LICENSE-MIT", "LICENSE-APACHE"].map((file) => readFileSync(new URL(`../${file}`, import.meta.url), "utf8").trimEnd());
const sections = [
  "heapworst is under the MIT or the Apache 2.0 licence, at your option, and so is Rust's standard library.\nIt is also built from these crates, whose licences follow its own.",
  crates.map((crate) => `${title(crate)}: ${crate.license}`).join("\n"),
  ...ours.map((text) => `${RULE}\nheapworst\n\n${text}`),
  ...[...holders].map(([text, names]) => `${RULE}\n${names.join(", ")}\n\n${text}`),
];
console.log(sections.join("\n\n"));
