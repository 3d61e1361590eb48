// Plans, the count, and what a builder remembers.
import { createRequire } from "node:module";
import fc from "fast-check";
import {
  builder,
  checkTests,
  doneTesting,
  fail,
  is,
  ok,
  pass,
  runTests,
  skip,
  subtest,
  todo,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { recorded } from "./support.js";

const GAP = {
  ok: true,
  actualOk: undefined,
  name: undefined,
  type: "unknown",
  reason: "incrementing test number",
};
const inside = (fn) => {
  let value;
  runTests(() => (value = fn()));
  return value;
};

is(
  inside(() => {
    pass("a # b");
    fail();
    skip("why");
    todo("later", () => fail("t"));
    subtest("s", () => fail("inner"));
    builder.currentTest(6);
    return [builder.summary(), builder.details()];
  }),
  [
    [true, false, true, true, false, true],
    [
      { ok: true, actualOk: true, name: "a # b", type: "", reason: "" },
      { ok: false, actualOk: false, name: "", type: "", reason: "" },
      { ok: true, actualOk: true, name: "", type: "skip", reason: "why" },
      { ok: true, actualOk: false, name: "t", type: "todo", reason: "later" },
      { ok: false, actualOk: false, name: "s", type: "", reason: "" },
      GAP,
    ],
  ],
  "a capture has a history of its own, which holds every tool's results",
);
is(builder.summary(), [true], "and the script's is untouched");
ok(createRequire(import.meta.url)("proofmark").builder === builder, "both builds have one builder");

const step = (number) => builder.currentTest(number);
checkTests(
  () => [pass(), step(2), fail("third")],
  [{ ok: true }, { ok: true, actualOk: false, type: "unknown", reason: GAP.reason }, { name: "third" }],
  "a gap is a captured result of type unknown",
);
checkTests(
  () => [fail(), step(0), pass()],
  [{ ok: false }, { ok: true }],
  "a step back hides nothing from a capture",
);
refuses(() => step(-1), "The number given to currentTest must be a whole number of at least 0, but got -1.");
refuses(
  () => step(1_000_001),
  "The number given to currentTest must be at most 1000000 ahead, but got 1000001.",
);

// Results are packed 512 to a page, so the counts lie round that.
const counts = fc.oneof(fc.constantFrom(0, 1, 511, 512, 513, 1024), fc.nat(1600));
const agrees = fc.check(
  fc.property(fc.array(fc.tuple(counts, counts), { minLength: 1, maxLength: 2 }), (moves) => {
    const { own } = recorded({ output: { write() {} } });
    const model = [];
    for (const [added, number] of moves) {
      for (let n = 0; n < added; n++) {
        const name = `\ud800 "${model.length}"`;
        own.ok(n !== 7, name);
        model.push({ ok: n !== 7, actualOk: n !== 7, name, type: "", reason: "" });
      }
      own.currentTest(number);
      model.splice(number);
      while (model.length < number) model.push(GAP);
    }
    return JSON.stringify([own.details(), own.summary()]) === JSON.stringify([model, model.map((d) => d.ok)]);
  }),
  { seed: 5, numRuns: 40, endOnFailure: true },
);
is(agrees.counterexample, null, "a long history reads back as a plain list would");

const passing = (fn) => {
  const { own } = recorded();
  fn(own);
  return own.isPassing();
};
is(
  passing((b) => b.ok(1)),
  true,
  "a pass is passing",
);
is(
  passing((b) => [b.ok(1), b.doneTesting()]),
  true,
  "and so is a plan that is met",
);
is(
  passing((b) => b.skipAll("why")),
  true,
  "and a skipped run",
);
is(
  passing((b) => b.ok(0)),
  false,
  "a failure is not",
);
is(
  passing((b) => b.bailOut()),
  false,
  "nor a bail-out",
);
is(
  passing((b) => b.doneTesting()),
  false,
  "nor an empty run",
);

const BAD_PLAN = 'A plan must be { tests }, { skipAll } or "no_plan", but got';
refuses(() => builder.plan(3), `${BAD_PLAN} 3.`);
refuses(() => builder.plan(null), `${BAD_PLAN} null.`);
refuses(() => builder.plan({ test: 3 }), `${BAD_PLAN} { test: 3 }.`);
refuses(() => builder.plan({ tests: 3, skipAll: "x" }), `${BAD_PLAN} { tests: 3, skipAll: 'x' }.`);
refuses(
  () => builder.plan({ skipAll: false }),
  "The reason given as skipAll must be a string, but got false.",
);
refuses(
  () => builder.plan({ tests: 0 }),
  "The number of planned tests must be a whole number of at least 1, but got 0.",
);
refuses(
  () => [builder.noPlan(), builder.expectedTests(1)],
  'You tried to plan twice: the plan is already "no_plan".',
);
refuses(
  () => [builder.expectedTests(1), builder.noPlan()],
  "You tried to plan twice: the plan is already 1..1.",
);
is(
  runTests(() => [builder.skipAll("why"), fail()]).events,
  [{ type: "plan", count: 0, skipAll: "why" }],
  "skipAll leaves a capture",
);
is(
  runTests(() => [builder.bailOut("why"), fail()]).events,
  [{ type: "bail", reason: "why" }],
  "and so does bailOut",
);

doneTesting();
