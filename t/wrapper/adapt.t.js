import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import {
  adapt,
  bailOut,
  checkTest,
  diag,
  doneTesting,
  expectOutput,
  fail,
  is,
  lineNum,
  note,
  pass,
  plan,
  runTests,
  skip,
  testDiag,
  testFail,
  testOut,
  testTest,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";

const isEven = adapt((n) => assert.ok(n % 2 === 0, `${n} is odd`), { name: "even" });
const isEvenLater = adapt(async (n) => assert.ok((await sleep(1, n)) % 2 === 0));

checkTest(() => isEven(2), { ok: true, name: "even", line: lineNum() }, "a pass is a result");
checkTest(() => isEven(3), { diag: "3 is odd", line: lineNum() }, "a failure blames the caller");
await checkTest(() => isEvenLater(3), { ok: false, line: lineNum() }, "also after an await");
checkTest(() => todo("later", () => isEven(3)), { ok: true, type: "todo" }, "a TODO covers it");
const asCallback = adapt(() => assert.ok(true));
checkTest(asCallback, { ok: true, line: lineNum() }, "as the callback, it blames checkTest");
const helper = () => isEven(3);
checkTest(() => checkTest(() => helper(), { ok: false }), { diag: /^depth differs/ }, "its depth is checked");

testOut("not ok 1 - even");
testFail(+2);
testDiag("3 is odd");
isEven(3);
testTest("declared output works on it");

const talkative = adapt(() => [plan(2), note("a"), pass("b"), diag("c"), skip("d")], { name: "n" });
expectOutput(
  talkative,
  { out: ["# a", "ok 1 - b", "ok 2 # skip d"], err: "# c" },
  "events pass through, but for a plan",
);
expectOutput(
  () =>
    todo(
      "later",
      adapt(() => diag("a") || true),
    ),
  { out: ["# a", "ok 1 # TODO later"] },
  "under the TODO in force",
);
is(
  runTests(adapt(() => bailOut("why"))).events.at(-1),
  { type: "bail", reason: "why" },
  "a bail-out goes on",
);

let verdicts;
await runTests(async () => {
  verdicts = [isEven(2), isEven(3), await isEvenLater(2), adapt(() => [fail(), pass()])()];
});
is(verdicts, [true, false, true, false], "it returns its verdict");

const method = adapt(function () {
  return this === Math;
});
checkTest(() => method.call(Math), { ok: true }, "this is passed on");

const { events } = runTests(adapt(() => assert.strictEqual(1, 2)));
is([events[0].actual, events[0].expected], [1, 2], "the library's two values are kept");

refuses(() => adapt(true), "The assertion given to adapt must be a function, but got true.");
refuses(
  () => adapt(pass, { prefix: "" }),
  'The options of adapt has the unknown key "prefix". Known keys: failsWith, name, returns.',
);

doneTesting();
