// The rest of the suite is written with Proofmark. This file is not: it shows, with node:assert and child
// processes alone, that each kind of check passes when it should and really fails when it should.
import assert from "node:assert/strict";
import { runJs } from "./support/script.js";

const checks = {
  ok: [`ok(true)`, `ok(false)`],
  is: [`is({ a: [1] }, { a: [1] })`, `is({ a: [1] }, { a: ["1"] })`],
  isnt: [`isnt(1, 2)`, `isnt(1, 1)`],
  like: [`like("abc", /b/)`, `like("abc", /x/)`],
  unlike: [`unlike("abc", /x/)`, `unlike("abc", /b/)`],
  subtest: [`subtest("s", () => ok(true))`, `subtest("s", () => ok(false))`],
  "checkTest, on a verdict": [
    `checkTest(() => fail(), { ok: false })`,
    `checkTest(() => pass(), { ok: false })`,
  ],
  "checkTest, on a diagnostic": [
    `checkTest(() => fail("n", "why"), { diag: "why" })`,
    `checkTest(() => fail("n", "why"), { diag: "why not" })`,
  ],
  "checkTest, on a crash": [
    `checkTest(() => ok(null), { ok: false })`,
    `checkTest(() => ok(null.x), { ok: false })`,
  ],
  checkTests: [
    `checkTests(() => [pass(), fail()], [{ ok: true }, { ok: false }])`,
    `checkTests(() => [pass(), pass()], [{ ok: true }, { ok: false }])`,
  ],
  cmpResult: [
    `cmpResult(runTests(() => pass("a")).results[0], { name: "a" })`,
    `cmpResult(runTests(() => pass("a")).results[0], { name: "b" })`,
  ],
  testTest: [`testOut("ok 1 - a"); pass("a"); testTest()`, `testOut("ok 1 - a"); pass("b"); testTest()`],
  expectOutput: [
    `expectOutput(() => pass(), { out: "ok 1" })`,
    `expectOutput(() => pass(), { out: "ok 2" })`,
  ],
  testWrap: [`ok(testWrap(is)(1, 1))`, `ok(testWrap(is)(1, 2))`],
  adapt: [`adapt(() => true)()`, `adapt(() => false)()`],
};

const tests = Object.entries(checks).flatMap(([name, [passing, failing]]) => [
  [`${name} passes`, passing, { stdout: /^ok 1\b.*\n1\.\.1\n$/m, stderr: /^$/, exitCode: 0 }],
  [`${name} fails`, failing, { stdout: /^not ok 1\b.*\n1\.\.1\n$/m, stderr: /Failed test/, exitCode: 1 }],
]);

console.log(`1..${tests.length}`);
for (const [index, [name, source, expected]] of tests.entries()) {
  const { stdout, stderr, exitCode } = runJs(`${source}; doneTesting();`);
  assert.match(stdout, expected.stdout, `${name}: stdout was ${stdout}`);
  assert.match(stderr, expected.stderr, `${name}: stderr was ${stderr}`);
  assert.equal(exitCode, expected.exitCode, `${name}: the exit code was ${exitCode}`);
  console.log(`ok ${index + 1} - ${name}`);
}
