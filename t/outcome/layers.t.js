// No layer accepts as a failure what another calls a crash, unless the table of outcomes allows it.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as chai from "chai";
import { expect } from "expect";
import fc from "fast-check";
import {
  adapt,
  auditAssertion,
  checkTest,
  doneTesting,
  expectOutput,
  is,
  runTests,
  testWrap,
} from "proofmark";

const raise = (error) => {
  throw error;
};
expect.extend({ toRun: (fn) => ({ pass: (fn(), true), message: () => "" }) });
chai.Assertion.addMethod("run", (fn) => void fn());

// What is thrown first, and what the table makes of it. "plain" is a failure only of a declared assertion.
const SOURCES = [
  ["failure", () => assert.fail("no")],
  ["failure", () => expect(1).toBe(2)],
  ["failure", () => chai.expect(1).to.equal(2)],
  ["plain", () => raise(new Error("no"))],
  ["plain", () => raise(new (class Invalid extends Error {})("no"))],
  ["refusal", () => raise(new TypeError("must be a number"))],
  ["refusal", () => expect("3").toBeGreaterThan(1)],
  ["crash", () => null.x],
  ["crash", () => eval("missing")],
  ["crash", () => readFileSync("no such file")],
  ["crash", () => createRequire(import.meta.url)("not-installed")],
  ["crash", () => chai.expect(1).to.be.ture],
];
const inMatcher = (kind) => (kind === "plain" ? "refusal" : kind);
// What it then passes through, and what that makes of each kind.
const WAYS = [
  [(fn) => () => [1].forEach(() => fn()), (kind) => kind],
  [(fn) => () => expect(fn).toRun(), inMatcher],
  [(fn) => () => chai.expect(1).to.run(fn), inMatcher],
  [
    (fn) => () => {
      try {
        fn();
      } catch (cause) {
        throw new Error("invalid", { cause });
      }
    },
    (kind) => (kind === "crash" ? kind : "plain"),
  ],
];

const holds = async (check) => (await runTests(check)).results[0].ok;
const survives = async (fn) =>
  (async () => fn())().then(
    () => true,
    () => false,
  );

async function readings(fn) {
  const wrapped = await testWrap(fn)();
  const spec = { assert: (fails) => (fails ? fn() : undefined), passes: [[false]], fails: [[true]] };
  const { findings } = await auditAssertion(spec);
  return {
    runTests: await survives(() => runTests(fn)),
    checkTest: await holds(() => checkTest(fn, { ok: false })),
    expectOutput: !(await runTests(() => expectOutput(fn, { out: "not ok 1" }))).results[0].diag.startsWith(
      "The callback crashed",
    ),
    adapt: await holds(() => checkTest(adapt(fn), { ok: false })),
    testWrap: wrapped.outcome === "fail" && !wrapped.refused,
    refused: [wrapped.refused, await holds(() => checkTest(fn, { refused: true }))],
    auditCrash: findings.some(({ rule }) => rule === "crash"),
  };
}

const ways = fc.array(fc.nat(WAYS.length - 1), { maxLength: 3 });
const run = await fc.check(
  fc.asyncProperty(fc.nat(SOURCES.length - 1), ways, fc.boolean(), async (source, path, waits) => {
    let [kind, fn] = SOURCES[source];
    for (const [through, becomes] of path.map((index) => WAYS[index]))
      [kind, fn] = [becomes(kind), through(fn)];
    const [failure, declared] = [kind === "failure", kind === "failure" || kind === "plain"];
    assert.deepStrictEqual(await readings(waits ? async () => fn(await null) : fn), {
      runTests: failure,
      checkTest: failure,
      expectOutput: failure,
      adapt: declared,
      testWrap: declared,
      refused: [kind === "refusal", kind === "refusal"],
      auditCrash: kind === "crash",
    });
  }),
  { seed: 1, numRuns: 120 },
);
is(
  run.failed && `${JSON.stringify(run.counterexample)} ${run.errorInstance}`,
  false,
  "the layers agree with the table",
);

doneTesting();
