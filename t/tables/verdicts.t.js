import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "expect";
import * as pm from "proofmark";
import QUnit from "qunit";
import tape from "tape";
import { assertionReports, CASES, matcherReports, resultsOf, toBeEven } from "./support.js";

const { doneTesting, is, like, testMatcher } = pm;
const red = (reports) => Object.keys(reports);

const sound = await resultsOf(() => testMatcher({ toBeEven }, { ...CASES, refuses: [["2"]], expect }));
is(
  Object.values(sound).map(({ name, ok }) => [name, ok]),
  ["toBeEven passes: 2", "toBeEven fails: 3", "toBeEven refuses: '2'", "toBeEven audit"].map((name) => [
    name,
    true,
  ]),
  "a sound matcher gives one pass for each case, and one for the audit",
);
const verdicts = [];
await pm.runTests(async () => {
  for (const n of [2, 3])
    verdicts.push(await testMatcher({ toBeEven }, { passes: [[n]], expect, audit: false }));
});
is(verdicts, [true, false], "the promise gives the verdict");

is(
  await matcherReports(toBeEven, { passes: [[3]] }),
  {
    "m passes: 3":
      "expect(3).m() failed, but should pass:\n  expected 3 to be even\nexpect(3).not.m() passed, but should fail.",
  },
  "a wrong verdict",
);

const twice = await matcherReports(function (n) {
  return { ...toBeEven(n), pass: (n % 2 === 0) !== Boolean(this.isNot) };
});
is(red(twice), ["m passes: 2", "m fails: 3"], "negating twice");
like(
  twice["m passes: 2"],
  /^expect\(2\)\.not\.m\(\) passed, but should fail\.\n.* both passed\. Negate/,
  "is named",
);

for (const [style, wrap] of [
  ["at once", (fn) => fn],
  [
    "later",
    (fn) =>
      async function (n) {
        await null;
        return fn.call(this, n);
      },
  ],
]) {
  is(await matcherReports(wrap(toBeEven), { ...CASES, refuses: [[null]] }), {}, `a sound matcher, ${style}`);
  const throwing = wrap(function (n) {
    if (n % 2 === (this.isNot ? 0 : 1)) throw new Error("no");
    return toBeEven(n);
  });
  const thrown = await matcherReports(throwing);
  is(red(thrown), ["m passes: 2", "m fails: 3"], `a throw ${style} is no failure`);
  like(thrown["m fails: 3"], /refused its arguments, but should fail:\n {2}no\n.*"refuses"/, "but a refusal");
  const asserting = wrap(function (n) {
    assert(typeof n === "number" && (this.isNot || n % 2 === 0));
    return toBeEven(n);
  });
  const asserted = await matcherReports(asserting, { fails: [[3]], refuses: [["x"]], asymmetric: false });
  is(red(asserted), ["m fails: 3"], `an assertion inside the matcher ${style} is a refusal, not its verdict`);
  const crashed = await matcherReports(
    wrap((n) => n.a.b),
    { fails: [[3]], refuses: [[4]] },
  );
  like(
    crashed["m fails: 3"],
    /crashed, but should pass:\n {2}TypeError: Cannot read/,
    `nor is a crash ${style}`,
  );
  like(crashed["m refuses: 4"], /crashed, but should refuse/, "which is no refusal either");
  is(crashed["m refuses: 4"].split("TypeError").length, 2, "and is quoted once for both forms");
}

is(
  await matcherReports(toBeEven, { refuses: [[3]] }),
  {
    "m refuses: 3":
      "expect(3).m() failed, but should refuse its arguments.\nexpect(3).not.m() passed, but should refuse its arguments.",
  },
  "a case that is judged is not refused",
);
const halfRefusing = function (n) {
  return this.isNot ? { pass: false, message: () => "" } : toBeEven(n);
};
is(
  await matcherReports(halfRefusing, { refuses: [["2"]] }),
  { "m refuses: '2'": "expect('2').not.m() passed, but should refuse its arguments." },
  "a refusal must come in both forms",
);
like(
  (await matcherReports(() => ({ pass: "yes" })))["m passes: 2"],
  /crashed/,
  "a malformed result is a crash",
);

const needsExpect = function (n) {
  return { ...toBeEven(n), pass: this.promise === "" && n % 2 === 0 };
};
const asymmetric = await matcherReports(needsExpect);
is(red(asymmetric), ["m passes: 2"], "another verdict in asymmetric use");
like(
  asymmetric["m passes: 2"],
  /^Used asymmetrically.*\nexpect\(\[2\]\)\.toEqual\(\[expect\.m\(\)\]\) failed/,
  "is named",
);
is(await matcherReports(needsExpect, { ...CASES, asymmetric: false }), {}, "unless that is switched off");
const invertsThere = function (n) {
  return { ...toBeEven(n), pass: (n % 2 === 0) !== (this.promise === undefined && this.isNot) };
};
like((await matcherReports(invertsThere))["m fails: 3"], /expect\.not\.m\(\)/, "expect.not is tried too");

const rivals = await pm.runTests(() =>
  Promise.all(
    [toBeEven, () => toBeEven(2)].map((m, n) =>
      testMatcher({ m }, { expect, fails: [[2 * n + 1]], audit: false }),
    ),
  ),
);
is(
  rivals.results.filter(({ ok }) => !ok).map(({ name }) => name),
  ["m fails: 3"],
  "tables that run at once each test their own matcher",
);

const given = [];
await matcherReports((...args) => (given.push(args), toBeEven(2)), { passes: [[1, 2, 3, 4, undefined]] });
is(given[0], [1, 2, 3, 4, undefined], "any number of arguments");

for (const [what, call] of [
  ["was skipped", () => pm.skip("why")],
  ["was skipped", () => pm.skipAll("why")],
  ["was marked TODO", (n) => pm.todo("later", () => pm.ok(n === 2))],
  ["was marked TODO", (n) => pm.subtest("s", () => [pm.ok(n === 2), pm.todo("later", () => pm.fail())])],
  ["crashed", () => pm.withTape(tape, () => {})],
]) {
  const reports = await assertionReports({ assert: call, ...CASES });
  is(
    Object.values(reports).map((report) => report.includes(`${what}, but should`)),
    [true, true],
    `it ${what}`,
  );
}
is(
  red(await assertionReports({ assert: () => pm.bailOut("stop"), fails: [[3]] })),
  ["a fails: 3"],
  "a bail-out is no failure",
);

const styles = {
  "node:assert": (n) => assert.equal(n % 2, 0),
  "a boolean": (n) => n % 2 === 0,
  "a promise": async (n) => toBeEven(n),
  Proofmark: (n) => pm.is(n % 2, 0),
  tape: (n) => pm.withTape(tape, (t) => t.equal(n % 2, 0)),
  QUnit: (n) => pm.withQUnit(QUnit, (q) => q.equal(n % 2, 0)),
};
for (const [style, call] of Object.entries(styles)) {
  const reports = await assertionReports({ assert: call, passes: [[2], [5]], fails: [[3], [4]] });
  is(red(reports), ["a passes: 5", "a fails: 4"], `testAssertion reads ${style}`);
}
const failsWith = { assert: (n) => toBeEven(n).pass, fails: [["x"]] };
is(red(await assertionReports(failsWith)), ["a fails: 'x'"], "a TypeError is no failure");
is(await assertionReports({ ...failsWith, failsWith: TypeError }), {}, "unless failsWith says so");
is(
  await assertionReports({ assert: () => new Promise(() => {}), fails: [[3]], timeoutMs: 1 }),
  { "a fails: 3": "assert(3) did not settle within 1 ms." },
  "a call that never settles",
);

const subjects = [];
const subject = (text) => subjects[subjects.push({ n: Number(text) }) - 1];
is(
  await matcherReports(({ n }) => toBeEven(n), { subject, passes: [["2"]] }),
  {},
  "subject builds the first argument",
);
is(new Set(subjects).size, 4, "afresh for each call");
const refusing = () => toBeEven("x");
for (const table of [{ subject: refusing, refuses: [[1]] }, { refuses: [refusing] }]) {
  const [report] = Object.values(await matcherReports(toBeEven, table));
  like(
    report,
    /could not be made, so nothing was called:\nTypeError/,
    "an error in making a case is no refusal",
  );
}

const parser = { assert: (n) => (assert.equal(n, 2), { ok: false }), ...CASES };
is(red(await assertionReports(parser)), ["a passes: 2"], "what looks like a no is no pass");
is(await assertionReports({ ...parser, returns: "data" }), {}, "unless it is declared to be data");
is(
  await assertionReports({
    assert: () => pm.fail(undefined, "no"),
    name: "x",
    fails: [{ args: [3], diag: "x\nno" }],
  }),
  {},
  "name is that of a result without one",
);

const resolves = async (promise) => {
  await sleep(1);
  return promise.then(
    () => true,
    () => false,
  );
};
is(
  await assertionReports({
    assert: resolves,
    passes: [[Promise.resolve()]],
    fails: [[Promise.reject(new Error("x"))]],
  }),
  {},
  "a rejected promise in a later case is not unhandled",
);

const state = { ready: false };
const becomesReady = async (watched) => {
  for (let left = 5; left > 0 && !watched.ready; left--) await sleep(1);
  return watched.ready;
};
setTimeout(() => (state.ready = true));
is(
  [await assertionReports({ assert: becomesReady, passes: [[state]] }), state],
  [{}, { ready: true }],
  "a change that other code makes while the assertion waits is kept",
);
const next = (items) => ({ pass: !items.next().done, message: () => "no" });
like(
  Object.values(await matcherReports(next, { passes: [[[1].values()]] }))[0],
  /both passed.*\nIf a call uses up the arguments, make them in a function/,
  "an iterator in a list gets advice",
);

doneTesting();
