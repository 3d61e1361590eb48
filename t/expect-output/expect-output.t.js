import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import {
  checkTest,
  checkTests,
  color,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  like,
  pass,
  runTests,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";

const check = (fn, expected) => () => expectOutput(fn, expected, "n");
const failing = () => fail("a", "why");

checkTest(check(pass, { out: "ok 1" }), { ok: true, name: "n" }, "one line");
checkTest(
  check(failing, { out: /^not ok/, err: ["#   Failed test 'a'", /at .* line/, "# why"] }),
  { ok: true },
  "both streams",
);
checkTest(
  check(() => {}, { out: [], err: "" }),
  { ok: true },
  "silence",
);
checkTest(
  check(() => assert.fail("no"), { out: "not ok 1", err: [/Failed/, "# no"] }),
  { ok: true },
  "an assertion error",
);

checkTest(
  check(pass, { out: "ok 2" }),
  { ok: false, name: "n", diag: /^STDOUT is not as declared/ },
  "another line",
);
checkTest(
  check(failing, { out: /not ok/ }),
  { ok: false, diag: /^STDERR/ },
  "a stream that is left out must be empty",
);
checkTest(
  check(() => [pass(), diag("x")], { err: "# x" }),
  { ok: false, diag: /^STDOUT/ },
  "either one",
);
checkTest(
  check(() => {}, { out: [""] }),
  { ok: false },
  "an empty line is not silence",
);
checkTest(
  check(() => [pass(), null.x], { out: "ok 1" }),
  { ok: false, diag: /^The callback crashed/ },
  "a crash",
);

const names = Array.from({ length: 20 }, (_, n) => `test ${n}`);
const slowly = (name, n) =>
  expectOutput(async () => [await sleep(n % 4), pass(name)], { out: `ok 1 - ${name}` });
await checkTests(
  () => Promise.all(names.map(slowly)),
  names.map(() => ({ ok: true, depth: null })),
  "side by side",
);

let verdicts;
runTests(() => (verdicts = [check(pass, { out: "ok 1" })(), check(pass, { out: "x" })()]));
is(verdicts, [true, false], "it returns its verdict");

const painted = "- \x1b[42mok 1 - \x1b[0m\x1b[41mb \x1b[0m\n#   + \x1b[42mok 1 - \x1b[0m\x1b[41ma\x1b[0m\n";
const mismatch = `testOut("ok 1 - b "); pass("a"); testTest(); console.log("#", color());`;
const colours = [
  ["by default", "", {}, false],
  ["color(true)", "color(true);", {}, true],
  ["the preload", "", { flags: ["--import", import.meta.resolve("proofmark/color")] }, true],
  ["NO_COLOR", "color(true);", { env: { NO_COLOR: "1" } }, false],
  ["an empty NO_COLOR", "color(true);", { env: { NO_COLOR: "" } }, true],
  ["FORCE_COLOR", "", { env: { FORCE_COLOR: "1" } }, true],
  ["FORCE_COLOR=0", "color(true);", { env: { FORCE_COLOR: "0" } }, false],
  ["color(false)", "color(false);", { env: { FORCE_COLOR: "1" } }, false],
];
for (const [name, setUp, options, on] of colours) {
  const { stdout, stderr } = runJs(setUp + mismatch, options);
  is(
    [stderr.includes(painted), stderr.includes("\x1b"), stdout.includes("true")],
    [on, on, on],
    `colour: ${name}`,
  );
}
like(
  runJs(`color(true); testOut("ok 1  "); pass(); testTest();`).stderr,
  /41m {2}./,
  "trailing spaces are painted as they are",
);

refuses(
  check(pass, {}),
  'The expected output declares nothing. Give "out" or "err"; { out: [] } means silence.',
);
refuses(
  check(pass, { stdout: "ok 1" }),
  'The expected output has the unknown key "stdout". Known keys: out, err.',
);
refuses(check(pass, { out: undefined }), 'A line of "out" must be a string or a RegExp, but got undefined.');
refuses(check(true, { out: "" }), "The callback given to expectOutput must be a function, but got true.");
refuses(() => color("on"), "The argument of color must be a boolean, but got 'on'.");

doneTesting();
