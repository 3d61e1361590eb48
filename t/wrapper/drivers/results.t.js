// How the results of tape and QUnit are read, field by field, and how a run of theirs ends.
import QUnit from "qunit";
import tape from "tape";
import { doneTesting, is, like, runTests, testWrap, withQUnit, withTape } from "proofmark";
import { told } from "../../core/support.js";
import { throwing, thrownBy } from "../../support/throwing.js";
import { sleep } from "./support.js";

const inTape = (fn) => () => withTape(tape, fn);
const inQUnit = (fn) => () => withQUnit(QUnit, fn);
const eventOf = (fn) => runTests(fn).events[0];
const pushed = (info) => eventOf(inQUnit((assert) => assert.pushResult(info)));

is(
  [undefined, null, 7].map((message) => pushed({ result: 1, message }).name),
  [undefined, undefined, "7"],
  "names",
);
is(pushed({ result: 1, actual: 1, expected: 1 }).diag, "", "a pass says nothing");
is("expected" in pushed({ result: 1, actual: 1, expected: 1 }), false, "and keeps no values");
is("expected" in pushed({ result: 0, actual: 1 }), false, "nor does a failure that expected nothing");
is("expected" in eventOf(inTape((t) => t.fail())), false, "in either library");
is(
  pushed({ result: 0, source: "no frames" }).file,
  import.meta.filename,
  "a source without a place is passed over",
);
is(
  eventOf(inTape((t) => t._assert(false, { actual: 1 }))).diag,
  "expected: undefined\nactual: 1",
  "an actual value alone",
);
is(eventOf(inTape((t) => t.notOk([[[[[[[1]]]]]]]))).diag.includes("[Array]"), true, "tape's depth");
is(
  told(inTape((t) => [t.ok(0, "a", { skip: true }), t.ok(1, "b", { todo: "soon" }), t.comment("c")])).map(
    (line) => line.split(":")[0],
  ),
  ["ok a # skip", "ok b # todo soon", "diag c"],
  "directives and comments",
);
is(told(inTape((t) => t.fail("withTape is not timed out after all"))).length, 1, "a name is no timeout");
is(told(inTape((t) => t.pass(7))), ["ok 7"], "nor is a number");

is(
  await thrownBy(() => runTests(inTape((t) => [t.teardown(throwing("second")), throwing("first")()]))),
  "first",
  "the first crash is the one thrown",
);
is(
  testWrap(inTape((t) => [t.teardown(() => t.fail()), null.x]))().results,
  [],
  "what follows a crash is dropped",
);
like(
  await thrownBy(inTape((t) => void t.test("c", async () => {}))),
  /returned at once, but the subtest 'c' had not ended/,
  "an asynchronous subtest of a synchronous callback",
);
is(
  told(inTape((t) => t.test("c", (s) => [s.plan(1), s.pass("a")]))),
  ["note c", "ok a"],
  "a subtest ends with its plan",
);
is(
  await told(inTape(async (t) => t.test("c", (s) => void [s.plan(1), setTimeout(() => s.pass("a"), 5)]))),
  ["note c", "ok a"],
  "which is waited for",
);
is(
  told(
    inTape((t) =>
      t.test("c", function (s) {
        s.ok(this === s, "a");
        s.end();
      }),
    ),
  ),
  ["note c", "ok a"],
  "it is its callback's this",
);

let done;
runTests(inQUnit((assert) => (done = assert.async())()));
is(
  await thrownBy(done),
  "Error: The done() of assert.async() was called too often.",
  "a crash after the run is thrown where it happens",
);

let test;
runTests(inQUnit((assert) => [(test = assert.test), assert.ok(1, "a"), assert.pushResult({ result: 0 })]));
is(
  [test.testName, test.module, test.testEnvironment, test.assertions],
  [
    "withQUnit",
    { name: "" },
    {},
    [
      { result: true, message: "a" },
      { result: false, message: undefined },
    ],
  ],
  "an extension can read assert.test",
);
is(
  await told(
    inQUnit(async (assert) => [assert.timeout(5), assert.timeout(60_000), await sleep(20), assert.ok(1)]),
  ),
  ["ok okay"],
  "a timeout may be put off",
);
const { timeout } = Object.assign(QUnit.config, { timeout: setTimeout(() => {}, 60_000) });
runTests(inQUnit((assert) => assert.timeout(5)));
is(
  [QUnit.config.timeout === timeout, timeout._destroyed],
  [true, false],
  "the outer run's timer is left alone",
);
clearTimeout(timeout);
QUnit.config.timeout = null;

doneTesting();
