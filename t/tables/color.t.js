import { createRequire } from "node:module";
import picocolors from "picocolors";
import { doneTesting, fail, is, withQUnit, withTape } from "proofmark";
import QUnit from "qunit";
import tape from "tape";
import { assertionReports, matcherReports } from "./support.js";

const utils = createRequire(import.meta.url)("jest-matcher-utils");
const state = () => [
  process.env.FORCE_COLOR,
  process.env.NO_COLOR,
  picocolors.red("a"),
  utils.printReceived(1),
];
process.env.NO_COLOR = "1";
const before = state();

async function tagged(reports, more) {
  let seen;
  await reports({ ...more, color: true, fails: [{ args: [3], diag: (text) => (seen = text) }] });
  return seen;
}
const ofMatcher = (message) =>
  tagged((table) =>
    matcherReports(function (n) {
      return { pass: false, message: () => message(this.utils, n) };
    }, table),
  );
const ofAssertion = (assert) => tagged(assertionReports, { assert });
const ofText = (text) => ofAssertion(() => fail(undefined, text));

is(
  await ofMatcher(({ matcherHint, printReceived }, n) => `${matcherHint("m")} ${printReceived(n)}`),
  "expect(<red>received</red>).m(<green>expected</green>) <red>3</red>",
  "this.utils has colour whatever the terminal",
);
is(await ofMatcher((_, n) => utils.printExpected(n)), "<green>3</green>", "so has jest-matcher-utils");
is(await ofMatcher((_, n) => picocolors.blue(n)), "<blue>3</blue>", "and picocolors");

const RED = "\x1b[31mx\x1b[39m";
for (const [style, assert] of Object.entries({
  thrown: () => {
    throw new Error(RED);
  },
  returned: async () => ({ pass: false, message: () => picocolors.red("x\n") }),
  tape: () => withTape(tape, (t) => t.fail(RED)),
  QUnit: () => withQUnit(QUnit, (q) => q.ok(false, RED)),
})) {
  is((await ofAssertion(assert)).split("\n")[0], "<red>x</red>", `a message that is ${style}`);
}

for (const [text, tags] of [
  ["\x1b[31ma\x1b[32mb\x1b[31mc\x1b[0md", "<red>a</red><green>b</green><red>c</red>d"],
  ["\x1b[1;31ma\x1b[22m\x1b[39m\x1b[31mb\x1b[m", "<red>ab</red>"],
  ["\x1b[91ma\n\nb\x1b[39m", "<bright red>a</bright red>\n\n<bright red>b</bright red>"],
  ["\x1b[41ma\x1b[37mb\x1b[49m\x1b[39m", "<on red>a</on red><white on red>b</white on red>"],
  ["\x1b[38;5;31ma\x1b[38;2;1;2;3;1mb", "<color 31>a</color 31><color 1,2,3>b</color 1,2,3>"],
  ["\x1b[2ma\x1b[22m\x1b[2Kb", "ab"],
])
  is(await ofText(text), tags, JSON.stringify(tags));

const diags = ["<red>x</red>", "x", /<red>/, "<green>x</green>", /<green>/];
const table = { assert: () => fail(undefined, RED), fails: diags.map((diag, n) => ({ args: [n], diag })) };
is(
  Object.keys(await assertionReports({ ...table, color: true })),
  ["a fails: 3", "a fails: 4"],
  "a diag may have the tags or not, but not the wrong ones",
);
is(Object.keys(await assertionReports(table)).length, 4, "without the option there are none");
is(state(), before, "afterwards, colour is as it was");

doneTesting();
