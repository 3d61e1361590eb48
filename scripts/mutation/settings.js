// @ts-check
// What a run is made of, and where it keeps what it has learnt.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The real project. The working directory is Stryker's copy of it, which has a copy of this file too. */
export const ROOT = resolve(import.meta.dirname, "../..").replace(/\/\.stryker-tmp\/[^/]+$/, "");
export const KEPT = join(ROOT, "reports/mutation/kept");

const seconds = Number(process.env.MUTATE_BUDGET ?? 10);
/** The CPU time that a mutant's own tests may take, and the others. Past it, the mutant has survived. */
export const BUDGET_MS = { own: seconds * 1000, other: seconds * 100 };
/** Only the mutants of the files that match are run. The others keep their last verdict. */
export const ONLY = new RegExp(process.env.MUTATE_ONLY ?? "");

/** The folders of src/ that are mutated. By default, those that decide verdicts. */
export const FOLDERS = (process.env.MUTATE_FOLDERS ?? "outcome,capture,wrapper,tables").split(",");

/**
 * The folders of t/ that speak of a folder of src/. t/ mirrors src/, and an outcome shows only in its readers.
 * @param {string} folder
 */
const testFolders = (folder) =>
  folder === "outcome" ? [folder, "libraries", "capture", "wrapper"] : [folder];

/** @type {(source: string, test: string) => boolean} */
export const isOwnTest = (source, test) => testFolders(source.split("/")[1]).includes(test.split("/")[1]);

/** The test files that take part. Leaving out the others saves time, and can only lower the score. */
export function testFiles() {
  const folders = FOLDERS.flatMap(testFolders);
  return readdirSync("t", { recursive: true })
    .map((name) => `t/${name}`)
    .filter((file) => file.endsWith(".t.js") && folders.includes(file.split("/")[1]))
    .sort();
}

/** @param {string} text */
export function digest(text) {
  return createHash("sha1").update(text).digest("base64url").slice(0, 10);
}

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
