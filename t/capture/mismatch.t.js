import {
  checkTest,
  cmpResult,
  cmpResults,
  doneTesting,
  fail,
  is,
  like,
  ok,
  pass,
  runTests,
  showSpace,
  unlike,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";
import { accepts, rejects } from "./support.js";

const differs = (got, diag) => () => checkTest(() => fail("x", got), { diag }, "n");

await rejects(
  "another text",
  differs("one\ntwo\nthree", "one\n2\nthree"),
  `
diag differs:
  diff (- expected, + got):
    one
  - 2
  + two
    three`,
);
await rejects(
  "white space alone",
  differs(" a b  c\t\u200b", "a b c "),
  `
diag differs:
       got: '\\x20a b\\x20\\x20c\\x09\\u{200b}' (9 characters)
  expected: 'a b c\\x20' (6 characters)
  They differ only in white space.`,
);

showSpace();
await rejects(
  "under showSpace",
  differs("é b~!", "e b"),
  /got: '\\xe9\\x20b~!' \(5 characters\)\n {2}expected: 'e\\x20b'/,
);
await rejects("against a RegExp too", differs("a b", /c/), /got: 'a\\x20b'/);
showSpace(false);
await rejects("and no more after it", differs("é b", "e b"), /got: 'é b'/);

const long = (middle) => `${"a".repeat(5000)}${middle}${"z".repeat(5000)}`;
await rejects(
  "a long line, shown where it differs",
  differs(long("X"), long("Y")),
  /got: '\.\.\.a{100}Xz{99}\.\.\.' \(10001 characters\)/,
);
const lines = (word) => Array.from({ length: 40_000 }, (_, n) => `${word} ${n}`).join("\n");
const report = runTests(differs(lines("got"), lines("wanted"))).results[0].diag;
ok(report.split("\n").length < 120, "two long texts give a short report", report);
like(report, /- \.\.\. 39980 lines\n {2}\+ got 0\n/, "which counts what it leaves out");

const reportWith = (env) =>
  runJs(`checkTest(() => fail("x", "same got"), { diag: "same wanted" });`, { env }).stderr;
const painted = "+ \x1b[42msame \x1b[0m\x1b[41mgot\x1b[0m\n";
const colours = [
  [{}, false],
  [{ TESTTESTERCOLOUR: "1" }, true],
  [{ TESTTESTERCOLOR: "1" }, true],
  [{ TESTTESTERCOLOUR: "0", TESTTESTERCOLOR: "1" }, false],
  [{ TESTTESTERCOLOUR: "1", TESTTESTERCOLOR: "0" }, true],
  [{ FORCE_COLOR: "1" }, true],
];
for (const [env, wanted] of colours)
  is(reportWith(env).includes(painted), wanted, `colour with ${JSON.stringify(env)}`);
like(reportWith({ TESTTESTERSPACE: "1" }), /'same\\x20got'/, "TESTTESTERSPACE");
unlike(reportWith({ TESTTESTERSPACE: "0" }), /\\x20/, "unless it is 0");

const { results } = runTests(() => [pass("a"), (() => fail("b"))()]);
await accepts("cmpResult, at any depth", () => cmpResult(results[1], { name: "b" }, "n"));
await accepts("cmpResults", () => cmpResults(results, [{ ok: true }, { ok: false }], "n"));
await rejects("by cmpResult", () => cmpResult(results[0], { ok: false }, "n"), /^ok differs/);
await rejects(
  "a missing result",
  () => cmpResult(results[2], { ok: false }, "n"),
  "\nExpected a result, but got undefined.",
);
await rejects(
  "by cmpResults",
  () => cmpResults(results, [{ ok: true }, { ok: true }], "n"),
  /^result 2 'b':/,
);
await rejects(
  "a wrong number",
  () => cmpResults(results, [{ ok: true }], "n"),
  /^Expected 1 result, but got 2/,
);
let verdicts;
runTests(() => (verdicts = [cmpResult(results[0], { ok: true }), cmpResults(results, [{ ok: true }])]));
is(verdicts, [true, false], "both return their verdict");

refuses(() => cmpResult(results[0], {}), /compares nothing/);
refuses(() => cmpResults([], []), /is empty/);
refuses(
  () => cmpResults({ results }, [{ ok: true }]),
  /^The results must be a list such as runTests\(fn\)\.results, but got/,
);
refuses(() => cmpResults([results[0], null], [{ ok: true }]), /^The results must be/);
refuses(() => showSpace("off"), "The argument of showSpace must be a boolean, but got 'off'.");

doneTesting();
