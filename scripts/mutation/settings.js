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

/** The tests that are likeliest to speak of a source file. The first row that matches counts. */
const OWN_TESTS = [
  [/core\/hosts\/(exit|tap-host)/, /core\/ending|hosts\/(unknown-runner|loose-ends)/],
  [/core\/hosts\/stdio/, /core\/(pipes|to-file)/],
  [/core\/hosts\/(reminder|report-to|tape|node-tap)/, /hosts\/(report-to|tape-in-process|loose-ends)/],
  [/core\/hosts\//, /hosts\/(?!places|report-to)|hooks\/runners/],
  [/core\/(workers|planning)/, /builder\/workers|core\/plans/],
  [/core\/stop-on-fail/, /builder\/stopping/],
  [/core\/builder\//, /builder\/(?!perl)|core\/to-file/],
  [/core\/hooks\//, /hooks\/(?!runners)/],
  [/core\/hub/, /core\/(calls|plans)|hooks\//],
  [/core\//, /core\/(?!perl|pipes)|builder\/tap14|capture\//],
  [/wrapper\//, /wrapper\/|libraries\/(?!processes|colour|recipes)/],
  [/capture\//, /capture\//],
  [/expect-output\//, /expect-output\//],
  [/subprocess\/(plain-spawn|supervise|child)/, /harness\/|subprocess\/(trees|cleanup|endings|environment)/],
  [/subprocess\//, /subprocess\//],
  [/tap\//, /tap\/(?!fuzz)/],
];

/** Whether a test file is among those. */
export const isOwnTest = (source, test) => OWN_TESTS.find(([files]) => files.test(source))[1].test(test);

const LEFT_OUT = /^t\/(audit|bootstrap|cli|docs|harness\/(?!faults|library|mistakes)|package)/;

/** The test files that take part. Leaving out the others saves time, and can only lower the score. */
export function testFiles() {
  return readdirSync("t", { recursive: true })
    .map((name) => `t/${name}`)
    .filter((file) => file.endsWith(".t.js") && !LEFT_OUT.test(file))
    .sort();
}

export function digest(text) {
  return createHash("sha1").update(text).digest("base64url").slice(0, 10);
}

export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));
