// How each style of assertion is read. testWrap and adapt must agree, at once and through a promise.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { expect as chai } from "chai";
import { expect } from "expect";
import {
  adapt,
  bailOut,
  defineAssertion,
  doneTesting,
  fail,
  is,
  like,
  ok,
  pass,
  plan,
  runTests,
  skip,
  skipAll,
  subtest,
  testWrap,
  todo,
  UsageError,
} from "proofmark";
import { throwing } from "../support/throwing.js";

expect.extend({ toBeMalformed: () => ({ pass: 0 }) });
class Invalid extends Error {}
class Subtle extends RangeError {
  name = "Subtle";
}
function OldStyle() {}
const never = defineAssertion(() => new Promise(() => {}));

const DATA = 'If it returns data, and fails only by throwing, give the option returns: "data".';
const cases = [
  ["pass", "silence", () => assert.ok(true)],
  ["pass", "true", () => true],
  ["pass", "chai's chain", () => chai(1).to.equal(1)],
  ["pass", "a value that was validated", () => ({ message: "hello" })],
  ["pass", "a validator's yes", () => ({ success: true, valid: 0 })],
  ["pass", "a list of passes", () => [true, true]],
  ["pass", "a list of data", () => [false, 1]],
  ["pass", "a truthy value", () => "yes"],
  ["pass", "a passing { pass, message }", () => ({ pass: true, message: () => null.x })],
  ["pass", "events", () => [pass(), pass()]],
  ["pass", "events and a falsy value", () => pass() && 0],
  ["pass", "a skip", () => skip("why")],
  ["pass", "skipAll", () => skipAll("why")],
  ["pass", "a plan that is kept", () => [plan(1), pass()]],
  ["pass", "another wrapper's result", () => testWrap(is)(1, 1)],

  ["fail", "false", () => false, ""],
  ["fail", "an event", () => fail("n", "why"), "why"],
  ["fail", "one event of several", () => [pass(), fail("n", "why"), pass()], "why"],
  ["fail", "an event and true", () => fail() || true, ""],
  ["fail", "a pass and false", () => !pass(), ""],
  ["fail", "a TODO failure", () => todo("later", () => fail("n", "why")), "why"],
  ["fail", "an assertion error", () => assert.fail("why"), "why"],
  ["fail", "a plain Error", throwing(new Error("\x1b[31mwhy\x1b[0m\n")), "why"],
  ["fail", "an error of the user's class", throwing(new Invalid("why")), "why"],
  [
    "fail",
    "an error with the user's code",
    throwing(Object.assign(new Error("why"), { code: "ERR_BAD" })),
    "why",
  ],
  ["fail", "{ pass, message }", () => ({ pass: false, message: () => "\x1b[1mwhy\x1b[0m\n" }), "why"],
  ["fail", "a message that is a string", () => ({ pass: false, message: "why" }), "why"],
  ["fail", "no message", () => ({ pass: false }), ""],
  ["fail", "another wrapper's result", () => testWrap(fail)("n", "why"), "why"],
  ["fail", "a plan that is broken", () => [plan(2), pass()], "Looks like you planned 2 tests but ran 1."],
  ["fail", "an empty plan", () => doneTesting(), "No tests run!"],
  ["fail", "a bail-out", () => bailOut("why"), "Bail out!  why"],

  ...[TypeError, RangeError, ReferenceError, SyntaxError, URIError, EvalError, Subtle].map((Class) => [
    "crash",
    Class.name,
    throwing(new Class("x")),
    `${Class.name}: x`,
  ]),
  ["crash", "a TypeError of another realm", () => runInNewContext("null.x"), /^TypeError/],
  ["crash", "a system error", () => readFileSync("no such file"), /ENOENT/],
  [
    "crash",
    "one of Node's errors",
    () => createRequire(import.meta.url)("no-such-module"),
    /Cannot find module/,
  ],
  ["crash", "a thrown string", throwing("why"), "'why'"],
  ["crash", "a thrown undefined", throwing(undefined), "undefined"],
  ["crash", "Jest's complaint", () => expect(1).toBeMalformed(), /Unexpected return from a matcher/],
  ["crash", "a misspelt chai property", () => chai(1).to.be.tru, /Invalid Chai property/],
  [
    "crash",
    "a count as pass",
    () => ({ pass: 1 }),
    'UsageError: The assertion returned { pass: 1 }: "pass" must be a boolean.',
  ],
  ["crash", "a misspelt pass", () => ({ passed: false, message: () => "" }), /"pass" must be a boolean/],
  ["crash", "a number as message", () => ({ pass: true, message: 1 }), /"message" must be a function\.$/],
  [
    "crash",
    "a message that gives no text",
    () => ({ pass: false, message() {} }),
    /must give a string, not undefined\.$/,
  ],
  ["crash", "a message that throws", () => ({ pass: false, message: throwing(new Error("x")) }), "Error: x"],
  ...[null, 0, "", NaN].map((value) => [
    "crash",
    `the falsy '${value}'`,
    () => value,
    /must return false to fail/,
  ]),
  [
    "crash",
    "no matcher at all",
    () => expect(1).not,
    "UsageError: The assertion returned expect(...), and called no matcher.",
  ],
  ["crash", "a matcher that was not called", () => expect(1).toBeNull, /was that meant to be called\?$/m],
  [
    "crash",
    "a generator",
    function* () {
      yield fail();
    },
    /a generator's body has not run/,
  ],
  ...["ok", "success", "valid", "isValid", "passed", "result"].map((key) => [
    "crash",
    `a validator's no, as ${key}`,
    () => ({ [key]: false }),
    `UsageError: The assertion returned { ${key}: false }: if "${key}" is its verdict, return that, or else return nothing.\n${DATA}`,
  ]),
  [
    "crash",
    "a list of verdicts",
    () => [true, false],
    "UsageError: The assertion returned [ true, false ]: if those are verdicts, return one for all, as every() does.\n" +
      DATA,
  ],
  ["crash", "a list of promises", () => [1, Promise.resolve(false)], /: nothing awaits those promises\.$/m],
  ["crash", "a check left running", () => void never(), /left something unfinished:\n.*had not finished/],

  ["fail", "the class given", throwing(new Subtle("why")), "why", { failsWith: RangeError }],
  ["fail", "Error itself", throwing(new TypeError("why")), "why", { failsWith: Error }],
  ["fail", "that class in another realm", () => runInNewContext("null.x"), /null/, { failsWith: TypeError }],
  ["fail", "an old-style class", throwing(new OldStyle()), "OldStyle {}", { failsWith: OldStyle }],
  [
    "fail",
    "what the predicate accepts",
    throwing("why"),
    "why",
    { failsWith: (error) => error.match(/why/) },
  ],
  ["crash", "another class", throwing(new Error("x")), "Error: x", { failsWith: Invalid }],
  ["crash", "even an assertion error", () => assert.fail("x"), /x/, { failsWith: Invalid }],
  ["crash", "what the predicate refuses", throwing(new Error("x")), /x/, { failsWith: () => false }],
  ["crash", "a predicate that throws", throwing(new Error("x")), /x/, { failsWith: (error) => error.a.b }],
  ["crash", "an async predicate", throwing(new Error("x")), /x/, { failsWith: async () => true }],
  ["crash", "a usage error, whatever is given", throwing(new UsageError("x")), /x/, { failsWith: Error }],
];

for (const [outcome, name, fn, diag = "", options] of cases) {
  await subtest(`${outcome}: ${name}`, async () => {
    for (const [assertion, isAsync] of [
      [fn, false],
      [async () => fn(), true],
    ]) {
      const returned = testWrap(assertion, options)();
      const result = await returned;
      is(
        [result.outcome, result.isSuccess, returned instanceof Promise],
        [outcome, outcome === "pass", isAsync],
      );
      (diag instanceof RegExp ? like : is)(result.diag, diag);
      is(await adapted(assertion, options), outcome);
    }
  });
}

const identity = (value) => value;
ok(testWrap(identity)(identity), "a function that was validated may be returned");
ok(testWrap(identity)({ ok: false }), "and so may data that looks like a verdict");

doneTesting();

async function adapted(fn, options) {
  try {
    const { results } = await runTests(adapt(fn, options));
    if (results.length === 0) return "no result";
    return results.every(({ actualOk }) => actualOk) ? "pass" : "fail";
  } catch {
    return "crash";
  }
}
