import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/scratch.js";

/** A fixture's path, from the project root. */
export const fixture = (name) => `t/hosts/fixtures/${name}`;

/** The number of the fixture's line that ends in `// @mark`. */
export function lineOf(name, mark) {
  const lines = readFileSync(fixture(name), "utf8").split("\n");
  const index = lines.findIndex((line) => line.endsWith(`// @${mark}`));
  if (index === -1) throw new Error(`${name} has no line marked @${mark}`);
  return index + 1;
}

/** The line of the first stack frame in a runner's message, if that frame is in this file. */
export function firstFrameLine(message, name) {
  const [, path, line] = /^ +at (.*):(\d+):\d+\)?$/m.exec(message) ?? [];
  return path?.endsWith(name) ? Number(line) : undefined;
}

/** The titles of the tests that passed, or of those that failed, sorted. */
export function titles({ tests }, ok) {
  return Object.keys(tests)
    .filter((title) => tests[title].ok === ok)
    .sort();
}

/** A temporary project in a folder of this name, with a copy of the build in its node_modules. */
export function installedIn(name) {
  const temporary = scratchFolder("hosts");
  symlinkSync(realpathSync("node_modules"), join(temporary, "node_modules"), "junction");
  const folder = join(temporary, name);
  mkdirSync(folder);
  for (const part of ["dist", "package.json"])
    cpSync(part, join(folder, "node_modules/proofmark", part), { recursive: true });
  return folder;
}
