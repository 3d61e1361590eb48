// What looks like a no is never a pass, and ordinary data is.
import { inspect } from "node:util";
import { expect, should as extendObjects } from "chai";
import { expect as jestExpect } from "expect";
import fc from "fast-check";
import should from "should/as-function.js";
import {
  allOk,
  checkTest,
  cmpDeeply,
  doneTesting,
  fail,
  is,
  pass,
  runTests,
  satisfies,
  testWrap,
} from "proofmark";

class Result {
  #error;
  constructor(error) {
    this.#error = error;
  }
  isErr() {
    return this.#error !== undefined;
  }
}
class Report {
  get valid() {
    return false;
  }
}
class ValidationError {}
class User {
  name = "a";
}
const cyclic = { list: [] };
cyclic.list.push(cyclic);
const checked = (verdict) =>
  fc.check(
    fc.property(fc.nat(), () => verdict),
    { seed: 1, numRuns: 2 },
  );

const NOES = [
  new Error("bad"),
  { errors: ["bad"] },
  { errors: { name: "bad" } },
  { error: "bad" },
  { err: new Error("bad") },
  { failures: 2 },
  { issues: ["bad"] },
  { success: false },
  { ok: 0 },
  { valid: null },
  { isValid: () => false },
  { hasErrors: true },
  { status: "failed" },
  { _tag: "Left", left: 1 },
  { pass: false },
  { and: 1, ok: false },
  { type: 41, path: "", message: "bad" },
  { isNothing: true },
  { is_valid: false },
  { Success: false },
  { matches: false },
  { errorCount: 2 },
  { fieldErrors: { name: ["bad"] } },
  Object(false),
  [false].values(),
  fc.property(fc.nat(), () => false),
  jestExpect.any(Number),
  [new Error("bad"), undefined],
  [false, "bad"],
  [undefined, false],
  [[{ ok: false }]],
  [{ pass: false, message: () => "" }],
  [testWrap(fail)()],
  [{ path: "a", message: "bad" }],
  [new ValidationError()],
  new Set([new Error("bad")]),
  new Map([["a", { valid: false }]]),
  { user: { name: new Error("bad") } },
  { name: testWrap(fail)() },
  await Promise.allSettled([Promise.reject("bad")]),
  new Result("bad"),
  new Report(),
  checked(false),
];
const DATA = [
  {},
  [],
  { errors: [], error: null, issues: [], failures: 0 },
  { errors: {} },
  { ok: true, data: { ok: false } },
  { result: 0, status: 404, type: "none", left: 3, right: 0 },
  { message: "hello", path: "/" },
  { user: { valid: false } },
  { error() {} },
  { ignoreErrors: true, maxErrors: 5, onError: "log", fieldErrors: {}, matches: 0 },
  [0, "", null],
  [{ message: "hello" }],
  [testWrap(pass)()],
  "a".match(/a(b)?/),
  new Date(0),
  new Map([["a", 1]]),
  Buffer.from("a"),
  Object.create(null),
  new User(),
  new URL("file:///a"),
  new (class ErrorReporter {})(),
  new Result(),
  cyclic,
  checked(true),
];

const verdicts = (value) => [
  testWrap(() => value)().isSuccess,
  ...runTests(() => {
    allOk(() => value, [[1]]);
    cmpDeeply(
      1,
      satisfies(() => value),
    );
    checkTest(() => pass(), { ok: () => value });
  }).results.map(({ ok }) => ok),
];
const titleOf = (value) => inspect(value, { breakLength: Infinity }).split("\n")[0].slice(0, 60);
for (const value of NOES) is(verdicts(value), [false, false, false, false], `no: ${titleOf(value)}`);
for (const value of DATA) is(verdicts(value), [true, true, true, true], `data: ${titleOf(value)}`);
is(
  NOES.filter((value) => !testWrap(() => value, { returns: "data" })().isSuccess),
  [],
  'all pass under returns: "data"',
);
is(testWrap(() => fail(), { returns: "data" })().outcome, "fail", "but a reported failure does not");

extendObjects();
const indirect = (value) => expect(value);
for (const bare of [
  expect,
  should,
  (value) => indirect(value),
  (value) => expect(value, "with a message"),
  async (value) => expect(value),
  (value) => expect(value).to.be,
  (value) => value.should.be,
  (value) => {
    return expect(String(value)).not;
  },
]) {
  const { outcome, diag } = await testWrap(bare)(false);
  is(
    [outcome, diag.endsWith("and called no matcher.")],
    ["crash", true],
    `bare: ${String(bare).replace(/\s+/g, " ").slice(0, 50)}`,
  );
}
for (const whole of [
  (value) => expect(value).to.be.false,
  async (value) => expect(value).to.not.be.ok,
  (value) => expect(value).to.equal(false).and,
  (value) => should(value).be.false(),
])
  is((await testWrap(whole)(false)).outcome, "pass", `whole: ${whole}`);
checkTest(
  () => allOk((value) => jestExpect(value), [[false]]),
  { ok: false, diag: /No matcher was called/ },
  "a bare expect is no yes",
);

doneTesting();
