import QUnit from "qunit";
import { checkTest, doneTesting, is, lineNum, runTests, withQUnit } from "proofmark";
import { refuses } from "../../support/refuses.js";
import { brief, crashes, sleep } from "./support.js";

const inside = (fn) => () => withQUnit(QUnit, fn);
const gives = async (name, fn, expected) => is(brief(await runTests(inside(fn))), expected, name);
const never = () => new Promise(() => {});
const logged = [];
QUnit.log((details) => logged.push(details));

QUnit.assert.even = function (n, extra) {
  this.pushResult({ result: n % 2 === 0, actual: n, expected: "even", message: `${n} is even`, ...extra });
};
QUnit.assert.odd = function (n) {
  this.strictEqual(n % 2, 1);
};
const inOdd = lineNum(-2);

const [three, atThree] = [(assert) => assert.even(3), lineNum()];
checkTest(
  inside(three),
  { ok: false, name: "3 is even", diag: "expected: 'even'\nactual: 3", line: atThree },
  "an extension that pushes its result blames its caller",
);
checkTest(
  inside((assert) => assert.odd(2)),
  { ok: false, name: "", line: inOdd },
  "one that delegates blames itself",
);
checkTest(
  inside((assert) => assert.even(3, { source: "    at f (/some/file.js:7:1)" })),
  { file: "/some/file.js", line: 7 },
  "one that gives a source is believed",
);
checkTest(
  inside((assert) => assert.ok(assert instanceof QUnit.assert.constructor)),
  { ok: true },
  "QUnit's own",
);
const { events } = checkTest(
  inside((a) => a.notEqual(1, 1)),
  { diag: "expected: NOT 1\nactual: 1" },
  "a negation",
);
is("expected" in events[0], false, "which gives a runner nothing to diff");
checkTest(
  inside((assert) => assert.pushResult({ result: 0 })),
  { ok: false, diag: "" },
  "a bare result",
);

await gives("QUnit.assert and pushFailure", () => [QUnit.assert.ok(1, "a"), QUnit.pushFailure()], [
  "ok a",
  "not ok error",
]);
is(QUnit.config.current ?? null, null, "the current test is put back");
await gives("assert.throws", (assert) => assert.throws(() => null.x, RangeError, "a"), ["not ok a"]);
await gives("assert.rejects", (assert) => assert.rejects(Promise.reject(new Error("e")), /e/, "a"), ["ok a"]);
await checkTest(
  inside((assert) => assert.rejects(Promise.resolve())),
  { diag: "actual: [Promise]" },
  "and its failure",
);

await gives("assert.expect", (assert) => [assert.expect(1), assert.ok(1, "a")], ["ok a"]);
await gives("a count that is off", (assert) => [assert.expect(2), assert.ok(1, "a")], [
  "ok a",
  "not ok Expected 2 assertions, but 1 were run",
]);
await gives("steps", (assert) => [assert.step("x"), assert.verifySteps(["x"], "a")], ["ok a"]);
await gives("wrong steps", (assert) => [assert.step("x"), assert.verifySteps(["y"], "a")], ["not ok a"]);
await gives("steps left over", (assert) => [assert.step("x"), assert.step("y")], [
  "not ok assert.verifySteps() was not called for: x, y",
]);

await gives(
  "an asynchronous callback waits for assert.async",
  async (assert) => {
    const done = assert.async(2);
    for (const ms of [1, 10]) setTimeout(() => [assert.ok(1, `${ms}ms`), done()], ms);
  },
  ["ok 1ms", "ok 10ms"],
);
await gives("a pause that ends at once", (assert) => [assert.async()(), assert.ok(1, "a")], ["ok a"]);
refuses(
  inside((assert) => assert.async()),
  "The callback given to withQUnit returned at once, but it had not called the done() of assert.async(). To wait for it, make the callback async, and await the call.",
);
await crashes(
  inside((assert) => [1, 2].forEach(assert.async())),
  "Error: The done() of assert.async() was called too often.",
  "done twice",
);

const TIMED_OUT = "Error: withQUnit timed out after 5ms";
await crashes(
  inside(async (assert) => [assert.timeout(5), assert.async()]),
  TIMED_OUT,
  "assert.timeout",
);
await crashes(
  inside(async (assert) => [await sleep(1), assert.timeout(5), await never()]),
  TIMED_OUT,
  "set later",
);
QUnit.config.testTimeout = 5;
await crashes(inside(never), TIMED_OUT, "QUnit.config.testTimeout");
QUnit.config.testTimeout = undefined;
await crashes(
  inside(async (assert) => [await sleep(1), assert.timeout(5), await never()]),
  TIMED_OUT,
  "no default",
);
await gives("no timeout", async (assert) => assert.ok(await sleep(10, 1), "a"), ["ok a"]);

is([logged, QUnit.config.queue], [[], []], "QUnit's reporters and queue know of none of this");

doneTesting();
