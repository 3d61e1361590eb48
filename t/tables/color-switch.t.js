// Where color: true finds colour, and when it is on.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "expect";
import { diag, doneTesting, fail, is, runTests, testAssertion, testMatcher } from "proofmark";
import { withEnv } from "../support/env.js";
import { scratchFolder } from "../support/scratch.js";
import { throwing } from "../support/throwing.js";
import { assertionReports, matcherReports, reportsOf } from "./support.js";

const red = (text) => `\x1b[31m${text}\x1b[39m`;
const failing = (diag) => ({ color: true, fails: [{ args: [1], diag }] });
const variables = () => ["FORCE_COLOR", "NO_COLOR", "NODE_DISABLE_COLORS"].map((name) => process.env[name]);
const NO_COLOR = { FORCE_COLOR: undefined, NO_COLOR: "1", NODE_DISABLE_COLORS: "1" };

await withEnv(NO_COLOR, async () => {
  const seen = [];
  const table = (assert) => testAssertion("a", { assert, ...failing(""), audit: false });
  await runTests(async () => {
    const quick = table(async () => false);
    await table(async () => {
      await quick;
      seen.push(variables());
      return false;
    });
  });
  is(seen, [["1", undefined, undefined]], "the environment asks for colour until the last of two calls ends");
  is(variables(), Object.values(NO_COLOR), "and is then as it was");
});

function toPrint(n) {
  const { printReceived, EXPECTED_COLOR } = this.utils;
  return { pass: false, message: () => `${printReceived(n)} ${EXPECTED_COLOR.underline(2)}` };
}
const messageOf = (fn) => {
  try {
    fn();
  } catch ({ message }) {
    return message;
  }
};
expect.extend({ toPrint });
const before = messageOf(() => expect(1).toPrint());
const elsewhere = `${scratchFolder("color-switch")}/table.cjs`;
writeFileSync(elsewhere, "module.exports = (testMatcher, ...args) => testMatcher(...args);");
const callElsewhere = createRequire(import.meta.url)(elsewhere);
const options = { expect, audit: false, ...failing("<red>1</red> <green>2</green>") };
is(
  await reportsOf(() => callElsewhere(testMatcher, { toPrint }, options)),
  {},
  "this.utils has colour in a file that can import no colour library",
);
is(
  messageOf(() => expect(1).toPrint()),
  before,
  "the matcher that stays added has the terminal's colours again",
);

for (const [name, assert, tags] of [
  ["a diagnostic after the result", () => (fail(), diag(red("x")), false), "<red>x</red>"],
  ["empty lines at the end", throwing(new Error(`${red("x")}\n\n`)), "<red>x</red>"],
  ["a number that looks like a code", () => fail(undefined, red(32)), "<red>32</red>"],
  [
    "the rarer colours",
    () => fail(undefined, "\x1b[30ma\x1b[33mb\x1b[35mc\x1b[36md"),
    "<black>a</black><yellow>b</yellow><magenta>c</magenta><cyan>d</cyan>",
  ],
])
  is(await assertionReports({ assert, ...failing(tags) }), {}, `tags are kept for ${name}`);

const refuse = () => {
  throw new TypeError(red("x"));
};
is(
  await matcherReports(refuse, { color: true, refuses: [{ args: [1], diag: "<red>x</red>" }, [2]] }),
  {},
  "and for a refusal, though only one case has a diag",
);

doneTesting();
