// The finer points of declared output.
import {
  color,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  lineNum,
  note,
  pass,
  runTests,
  testDiag,
  testErr,
  testFail,
  testOut,
  testPass,
  testTest,
} from "proofmark";
import { withEnv } from "../support/env.js";

const last = (fn) => runTests(fn).events.at(-1);
const unchecked = (fn) =>
  runTests(() => expectOutput(fn, { out: [] }))
    .results[0].diag.split("\n")
    .slice(3);
const forgotten = (line) =>
  `The output declared at t/expect-output/details.t.js line ${line} was never checked. Call testTest after the assertion.`;

is(
  unchecked(() => testOut("ok 1")),
  [forgotten(lineNum(-1))],
  "a declaration that held nothing back",
);
is(
  unchecked(() => [testOut("ok 1"), pass("a"), pass("b")]),
  [forgotten(lineNum(-1)), "It held back:", "  ok 1 - a", "  ok 2 - b"],
  "and one that did",
);

const { actual, expected } = last(() => expectOutput(() => [pass(), pass()], { out: ["ok 1", "ok 3"] }));
is([actual, expected], ["ok 1\nok 2", "ok 1\nok 3"], "a runner's diff gets both streams as texts");

for (let count = 0; count < 12; count++) testPass();
for (let count = 0; count < 12; count++) pass();
testTest("testPass takes a number of two digits");
is(last(() => [testPass("a"), fail("a"), testTest({ skipErr: true })]).pass, false, "and never a failure");
is(
  last(() => [testPass("a\nok"), testTest()]).expected,
  "ok N - a\n# ok",
  "only the result's own line is shown with a number",
);

const HEADER = "#   Failed test at elsewhere line 1.";
for (const [name, forgery] of [
  ["in the midst of a line", () => diag(`see ${HEADER}`)],
  ["below another line", () => diag(`  see\n${HEADER.slice(2)}`)],
  ["with more after its place", () => diag(`${HEADER.slice(2)} Or not.`)],
]) {
  const { expected } = last(() => [testFail(), forgery(), testTest()]);
  is(
    expected,
    `#   Failed test at t/expect-output/details.t.js line ${lineNum(-3)}.`,
    `no header is found ${name}`,
  );
}

is(
  last(() => [testDiag("a"), note("a"), testTest()]).pass,
  false,
  "a note is not taken for the diagnostic that was declared",
);
is(last(() => [testErr("# a"), note("a"), testTest()]).pass, false, "by either name");

color(false);
is(await withEnv({ FORCE_COLOR: "1" }, color), false, "color(false) overrides FORCE_COLOR");

doneTesting();
