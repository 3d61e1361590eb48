// Runs once in Stryker's copy of the project: builds the bundles, and surveys the tests that have changed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toFunction } from "./bodies.js";
import { KEPT, ROOT, testFiles } from "./settings.js";
import { guardSteps } from "./steps.js";
import { survey } from "./survey.js";

// Stryker gives each file slow, general helpers. One small set for each bundle takes their place.
const HELPERS = /function stryNS_9fa48\(\)[^]*?^ {2}return isActive\(id\);\n\}\n/m;
const IS_ACTIVE = /stryMutAct_9fa48\(\s*"(\d+)"\s*\)/g;
const REACHED = /stryCov_9fa48\([^)]*\)/g;
const START = /^(#!.*\n)?("use strict";)?/;
// Each is written at once, because a process may be killed. One file holds the marks of every process, in order.
const RECORD = `function stryCov_9fa48(...ids) {
  const seen = (globalThis.__reached ??= new Set());
  if (seen.has(ids[0])) return;
  seen.add(ids[0]);
  if (__log) __append(__log, ids.join(" ") + "\\n");
}
const __log = process.env.MUTATION_LOG, __append = process.getBuiltinModule("fs").appendFileSync;`;
// Short, because node:assert of Node 20 finds no source past the first 512 KB of a file.
const SWITCH = `const __mutant = globalThis.__mutant ?? Number(process.env.__STRYKER_ACTIVE_MUTANT__);
const __hit = globalThis.__hit ?? (() => true), _M = (id) => id === __mutant && __hit();`;

if (!existsSync("node_modules")) symlinkSync(join(ROOT, "node_modules"), "node_modules");
mkdirSync(KEPT, { recursive: true });

for (const file of filesIn("src", /\.ts$/)) writeFileSync(file, read(file).replace(HELPERS, ""));
execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
// The build breaks long lines, even inside the string that names a mutant.
const bundles = filesIn("dist", /\.c?js$/).map((file) => [file, read(file).replaceAll("\\\n", "")]);
if (bundles.some(([, code]) => code.includes("stryNS_")))
  throw new Error("A file has kept Stryker's helpers, so its mutants would never be reached.");
const tests = testFiles().map((file) => ({ file, ...guardSteps(file) }));

writeBundles(RECORD, (code) => code.replace(IS_ACTIVE, "false"));
writeFileSync("survey.json", JSON.stringify(await survey(tests)));
writeBundles(SWITCH, (code) => code.replace(IS_ACTIVE, "_M($1)").replace(REACHED, "0"));
const modules = [...filesIn("dist/esm", /\.js$/), ...filesIn("t", /\.js$/)];
const bodies = modules.map((file) => [file, toFunction(read(file))]);
writeFileSync("bodies.json", JSON.stringify(Object.fromEntries(bodies)));

function writeBundles(banner, change) {
  for (const [file, code] of bundles) {
    if (code.includes("_9fa48")) writeFileSync(file, change(code).replace(START, `$&${banner}\n`));
  }
}

function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}

function read(file) {
  return readFileSync(file, "utf8");
}
