// `todo` without a callback.
import { setImmediate as turn } from "node:timers/promises";
import {
  builder,
  checkTests,
  doneTesting,
  fail,
  is,
  lineNum,
  runTests,
  skip,
  subtest,
  testFail,
  testOut,
  testscriptOk,
  testTest,
  todo,
} from "proofmark";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";
import { lines } from "./support.js";

const reasons = ({ results }) => results.map(({ reason }) => reason);

checkTests(
  () => {
    const held = todo("later");
    fail();
    held[Symbol.dispose]();
    fail();
  },
  [
    { ok: true, type: "todo", reason: "later" },
    { ok: false, type: "" },
  ],
  "it holds until it is disposed of",
);

const nested = runTests(() => {
  const [outer, middle, inner] = [todo("outer"), todo("middle"), todo("inner")];
  fail();
  middle.end();
  fail();
  inner.end();
  inner.end();
  fail();
  todo("callback", () => [todo("within").end(), fail()]);
  outer.end();
  fail();
});
is(
  reasons(nested),
  ["inner", "inner", "outer", "callback", ""],
  "the innermost holds, in whatever order they end",
);

const side = await runTests(async () => {
  const other = turn().then(() => fail("elsewhere"));
  const held = todo("later");
  const late = turn()
    .then(turn)
    .then(turn)
    .then(() => fail("after the end"));
  await other;
  fail("after an await");
  held.end();
  await late;
});
is(
  reasons(side),
  ["", "later", ""],
  "it follows await, but reaches no earlier work, and nothing after its end",
);

runTests(() => {
  const held = todo("later");
  const seen = [builder.todo(), reasons(runTests(() => fail()))];
  held.end();
  globalThis.seen = seen;
});
is(globalThis.seen, ["later", [""]], "it reaches into no capture");

checkTests(
  () => [subtest("s", () => [todo("later"), fail()]), fail("next")],
  [
    {
      ok: false,
      subtests: [
        { type: "todo" },
        {
          ok: false,
          name: "the TODO 'later' was never ended",
          diag: "Every result after it may have been excused. Declare it with `using`, or call its end().",
          line: lineNum(-10),
        },
      ],
    },
    { ok: false, type: "" },
  ],
  "one that is never ended fails its subtest, and excuses nothing outside",
);
const ending = (source) => {
  const { stdout, exitCode } = runJs(source);
  return [stdout, exitCode];
};
const NEVER = "the TODO 'x' was never ended";
is(
  ending(`todo("x"); pass(); doneTesting();`),
  [lines("ok 1 # TODO x", "1..1", `not ok 2 - ${NEVER}`), 1],
  "and its script",
);
is(ending(`runTests(() => todo("x")); pass(); doneTesting();`)[1], 1, "also from inside a capture");
is(ending(`todo("x"); skipAll("y");`), ["1..0 # SKIP y\n", 0], "but not one that skips everything");

testOut("not ok 1 - a # TODO later");
testFail(+2);
const held = todo("later");
fail("a");
held.end();
testTest("declared output");

// Node 22 strips types itself, so nothing rewrites `using`, which it cannot parse.
if (process.features.typescript && parseInt(process.versions.node) < 24) skip("this Node has no `using`");
else
  await testscriptOk(
    `import { doneTesting, pass, subtest, todo } from "proofmark";
  wantTest("pass", "s", "# Subtest: s", "ok 1 - in # TODO later", "1..1");
  subtest("s", () => { using _ = todo("later"); pass("in"); doneTesting(); });
  wantTest("pass", "out");
  pass("out");`,
    2,
    "`using` ends it, also after doneTesting",
    { lang: "ts" },
  );

refuses(() => todo(), "The reason given to todo must be a string, but got undefined.");
refuses(() => todo("why", undefined), "The callback given to todo must be a function, but got undefined.");
is(builder.todo(), undefined, "no TODO is left");

doneTesting();
