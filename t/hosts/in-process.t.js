// The throwing host, under no runner: what it throws, and what it says.
import {
  bailOut,
  context,
  defineAssertion,
  diag,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  listen,
  note,
  pass,
  setHost,
  skip,
  subtest,
  todo,
} from "proofmark";
import { stderrOf } from "../core/support.js";
import { withEnv } from "../support/env.js";

/** What `fn` throws under the throwing host, and what it writes to stderr. */
function under(fn, TEST_VERBOSE) {
  return withEnv({ TEST_VERBOSE }, () => {
    let error;
    setHost("throw");
    const stderr = stderrOf(() => {
      try {
        fn();
      } catch (thrown) {
        error = thrown;
      }
    });
    setHost("tap");
    return { error, stderr };
  });
}
const placeless = (text) => text.replace(/at t\/hosts\/in-process\.t\.js line \d+\./g, "at HERE.");
const messageOf = async (fn) => placeless((await under(fn)).error.message);
const said = async (fn, verbose) => placeless((await under(fn, verbose)).stderr);
const firstLine = ({ stack }) => Number(/^ +at .*in-process\.t\.js:(\d+)/m.exec(stack)[1]);

is(
  await under(() => [pass(), skip("why"), note("quiet")]),
  { error: undefined, stderr: "" },
  "a pass is silent",
);

const { error } = await under(() => is(1, 2, "a"));
const line = lineNum(-1);
is(
  [error.code, error.actual, error.expected, error.showDiff, Object.keys(error)],
  ["ERR_ASSERTION", 1, 2, false, []],
  "a comparison's fields",
);
is(
  error.message,
  `Failed test 'a'\n  at t/hosts/in-process.t.js line ${line}.\n         got: 1\n    expected: 2`,
  "its message",
);
is(
  [error.stack.split("\n    at ")[0], firstLine(error)],
  [`AssertionError: ${error.message}`, line],
  "its stack",
);
is(
  Object.getOwnPropertyDescriptor(error, "name"),
  { value: "AssertionError", configurable: true, writable: true, enumerable: false },
  "its name is as any error's",
);
is("cause" in error, false, "and it has no cause");
const { error: bare } = await under(() => fail());
is([bare.code, bare.operator, "expected" in bare], ["ERR_ASSERTION", "fail", false], "any other failure's");
const terse = defineAssertion((ctx) => ctx.ok(false, "a", "wrong", { actual: 1, expected: 2 }));
is(
  { ...(await under(() => terse())).error },
  { code: "ERR_ASSERTION", actual: 1, expected: 2, operator: "deepStrictEqual" },
  "a report of one line leaves the values to the runner",
);

const wordy = defineAssertion((ctx) => [
  ctx.diag("before"),
  ctx.ok(false, "a"),
  ctx.diag("after"),
  ctx.ok(false, "b"),
]);
is(
  await messageOf(wordy),
  "before\n  Failed test 'a'\n  at HERE.\nafter\n  Failed test 'b'\n  at HERE.",
  "all that one assertion says is one error",
);
is(
  await messageOf(() => context().ok(false, "a")),
  "Failed test 'a'\n  at HERE.",
  "a plain function's failure",
);
is(
  await messageOf(() => fail("a", "  at f (/x.js:12:3)\nat /y.js:4\nlook at /z.js:5\nat last:")),
  "Failed test 'a'\n  at HERE.\n  | at f (/x.js:12:3)\n| at /y.js:4\nlook at /z.js:5\nat last:",
  "a quoted frame is marked, and nothing else",
);

const cause = new TypeError("second");
const breaks = (why) =>
  defineAssertion((ctx) => {
    ctx.ok(false, "a", why);
    throw cause;
  });
const broken = await under(breaks("why"));
like(
  broken.error.message,
  /\nwhy\nThen the assertion threw TypeError: second/,
  "a crash after a failure is told",
);
is(broken.error.cause === cause, true, "and is the cause");
is(
  await messageOf(breaks("TypeError: second")),
  "Failed test 'a'\n  at HERE.\nTypeError: second",
  "but not told twice",
);

const bailed = (await under(() => bailOut("why"))).error;
is([bailed.message, firstLine(bailed)], ["Bail out!  why", lineNum(-1)], "a bail-out throws, at its caller");
const bailsPlainly = () => context().bail("why");
is(firstLine((await under(() => bailsPlainly())).error), lineNum(-1), "also from a plain function");

is(await said(() => diag("loud")), "# loud\n", "a diagnostic is shown");
is(await said(() => context().diag("loud")), "# loud\n", "also outside an assertion");
is(await said(() => subtest("a", () => [diag("loud"), pass()])), "# loud\n", "and in a subtest that passes");
const quiet = () => [
  note("n"),
  todo("later", () => [pass(), diag("d"), fail("a", "why"), skip("s")]),
  pass(),
];
is(await said(quiet), "", "notes and what a TODO says are not");
is(
  await said(quiet, "1"),
  "# n\n# d\n#   Failed (TODO) test 'a'\n#   at HERE.\n# why\n",
  "but under TEST_VERBOSE",
);
is(
  await said(() => todo("later", () => subtest("a", () => [diag("loud"), pass()]))),
  "",
  "nor is a TODO subtest's inside",
);

const goesOn = defineAssertion((ctx) => [ctx.ok(false, "a"), pass(), ctx.diag("after")]);
is(
  await messageOf(goesOn),
  "Failed test 'a'\n  at HERE.\nafter",
  "an inner assertion neither loses the outer one's failure nor throws it early",
);
const heard = [];
await under(() => {
  const stop = listen((_event, { nesting }) => heard.push(nesting));
  subtest("a", () => pass());
  stop();
});
is(heard, [1, 1, 0], "hooks work here too");

doneTesting();
