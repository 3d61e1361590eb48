import {
  bailOut,
  checkTest,
  checkTests,
  doneTesting,
  fail,
  followUp,
  is,
  lineNum,
  pass,
  runTests,
  skipAll,
  subtest,
  testOut,
  testscriptOk,
  testTest,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";

const outline = (fn) => runTests(fn).events.map((event) => event.name ?? event.count ?? event.type);
const adding = (name) => followUp(() => pass(name));

is(
  outline(() => {
    followUp(() => [pass("first"), adding("third")]);
    adding("removed")();
    adding("second");
    pass("body");
    doneTesting();
  }),
  ["body", "first", "second", "third", 4],
  "each runs once, in order, before the plan",
);
checkTests(
  () => {
    followUp((ctx) => ctx.ok(false, "by its context"));
    followUp(() => {
      fail("by a tool");
    });
  },
  [
    { ok: false, line: lineNum(-6) },
    { ok: false, line: lineNum(-5) },
  ],
  "a capture runs them at its end, and each result has its place",
);
checkTests(
  () => [adding("outer"), subtest("s", () => [adding("inner"), pass("body")])],
  [
    { ok: true, subtests: [{ name: "body" }, { name: "inner" }] },
    { name: "outer", depth: null },
  ],
  "a subtest has its own",
);
is(
  outline(() => [adding("dropped"), skipAll("why")]),
  [0],
  "a skip-all drops them",
);
is(
  outline(() => [adding("dropped"), bailOut("why")]),
  ["bail"],
  "and so does a bail-out",
);
is(
  outline(() => [followUp(() => bailOut("why")), adding("dropped")]),
  ["bail"],
  "also one from a follow-up",
);
checkTest(() => [adding("dropped"), assertionError()], { ok: false, depth: null }, "and a throw");
function assertionError() {
  throw Object.assign(new Error("no"), { name: "AssertionError" });
}

checkTests(
  () => [followUp(() => null.x), followUp(() => Promise.resolve()), adding("next")],
  [
    { ok: false, name: "a follow-up broke", diag: /^It threw TypeError: Cannot read/, line: lineNum(-2) },
    {
      ok: false,
      name: "a follow-up broke",
      diag: "It returned a promise, but the plan cannot wait. It must not be async.",
    },
    { name: "next", depth: null },
  ],
  "one that breaks is a failure, and the rest still run",
);
refuses(
  () => followUp(async () => {}),
  "The callback given to followUp must not be async, since nothing can wait for it.",
);
refuses(() => followUp(), "The callback given to followUp must be a function, but got undefined.");

testOut("ok 1 - body", "ok 2 - last");
adding("last");
pass("body");
testTest("testTest runs them");

const scripts = {
  "a plan first": [`plan(2); pass();`, "1..2\nok 1\nnot ok 2 - last\n", 1],
  no_plan: [`builder.noPlan(); pass();`, "ok 1\nnot ok 2 - last\n1..2\n", 1],
  "an early exit": [`plan(1); process.exit(0);`, "1..1\nnot ok 1 - last\n", 1],
  "nothing else": [``, "not ok 1 - last\n", 1],
  bailOnFail: [
    `bailOnFail(); plan(1);`,
    "1..1\nnot ok 1 - last\nBail out!  Stopped after the failure at script.mjs line 1.\n",
    255,
  ],
  "a crash": [`pass(); throw 1;`, "ok 1\n", 255],
  "a skip-all": [`skipAll("why");`, "1..0 # SKIP why\n", 0],
};
for (const [name, [source, ...expected]] of Object.entries(scripts)) {
  const { stdout, exitCode } = runJs(`followUp(() => fail("last")); ${source}`);
  is([stdout, exitCode], expected, `a script with ${name}`);
}
const late = runJs(`runTests(() => { setTimeout(() => followUp(() => {})); }); plan(1); pass();`);
is(
  [late.stdout, late.exitCode],
  ["1..1\nok 1\nnot ok 2 - a follow-up never ran\n", 1],
  "one that comes too late fails the run",
);

await testscriptOk(
  `import { doneTesting, followUp, pass } from "proofmark";
  followUp(() => pass("last"));
  wantTest("pass", "body"); pass("body");
  wantTest("pass", "last"); doneTesting();`,
  2,
  "a script",
);

doneTesting();
