// What a run is made of, and where it keeps what it has learnt.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The real project. The working directory is Stryker's copy of it, which has a copy of this file too. */
export const ROOT = resolve(import.meta.dirname, "../..").replace(/\/\.stryker-tmp\/[^/]+$/, "");
export const KEPT = join(ROOT, "reports/mutation/kept");

/** The CPU time that a mutant's tests may take, as the survey measured them. Past it, the mutant has survived. */
export const BUDGET_MS = Number(process.env.MUTATE_BUDGET ?? 5) * 1000;
/** Only the mutants of the files that match are run. The others keep their last verdict. */
export const ONLY = new RegExp(process.env.MUTATE_ONLY ?? "");

/** For each folder that is mutated, the tests that are likeliest to speak of it. */
export const OWN_TESTS = [
  [/^src\/core\/hosts\//, /^t\/(hosts|core)\//],
  [/^src\/core\/(builder|workers)\//, /^t\/builder\//],
  [/^src\/core\/hooks\//, /^t\/hooks\//],
  [/^src\/core\//, /^t\/(core|builder)\//],
  [/^src\/wrapper\//, /^t\/(wrapper|libraries)\//],
  [/^src\/capture\//, /^t\/capture\//],
  [/^src\/expect-output\//, /^t\/expect-output\//],
  [/^src\/subprocess\//, /^t\/subprocess\//],
  [/^src\/tap\//, /^t\/tap\//],
];

/** The test files that take part. Leaving out the others saves time, and can only lower the score. */
export function testFiles() {
  return readdirSync("t", { recursive: true })
    .map((name) => `t/${name}`)
    .filter(
      (file) =>
        file.endsWith(".t.js") && !/^t\/(audit|bootstrap|cli|docs|harness|package|tap\/capped)\b/.test(file),
    )
    .sort();
}

export function digest(text) {
  return createHash("sha1").update(text).digest("base64url").slice(0, 10);
}

export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
