import { setTimeout as sleep } from "node:timers/promises";
import {
  checkTest,
  checkTests,
  context,
  defineAssertion,
  doneTesting,
  is,
  lineNum,
  ok,
  pass,
  runTests,
} from "proofmark";
import { refuses } from "../support/refuses.js";

const file = import.meta.url;
const isBetween = defineAssertion((ctx, n, low, high, name) =>
  ctx.ok(low <= n && n <= high, name, `${n} is not between ${low} and ${high}`),
);
function isEven(n, name) {
  return context().ok(n % 2 === 0, name, [`${n} is odd`]);
}

checkTest(() => isBetween(2, 1, 3, "n"), { ok: true, name: "n", diag: "" }, "a pass has no diag");
checkTest(() => isBetween(5, 1, 3), { ok: false, diag: "5 is not between 1 and 3" }, "a failure has");
checkTest(() => isEven(3, "n"), { ok: false, name: "n", diag: "3 is odd" }, "the same through context()");
checkTest(() => isBetween(5, 1, 3), { file, line: lineNum() }, "an assertion blames its caller");
checkTest(() => isEven(3), { file, line: lineNum() }, "and so does a plain function");

const nested = defineAssertion((ctx, n) => isEven(n) && isBetween(n, 1, 3) && ok(n));

checkTests(() => nested(2), Array(3).fill({ line: lineNum() }), "inner ones blame the outermost caller");

const later = defineAssertion(async (ctx, n) => {
  await sleep(1);
  is(n, 1);
  return ctx.ok(isEven(n));
});
await checkTests(() => later(1), Array(3).fill({ line: lineNum() }), "also across await");

const countdown = defineAssertion((ctx, n) => (n === 0 ? ctx.ok(true) : countdown(n - 1)));
checkTest(() => countdown(30), { line: lineNum() }, "and through recursion");

const inTimer = defineAssertion((ctx, done) => void setTimeout(() => done(ctx.ok(true))));
const viaTimer = () => new Promise((done) => inTimer(done));
await checkTest(viaTimer, { line: lineNum(-1), depth: null }, "and from a timer");

const helper = (value) => context({ level: 1 }).ok(value);
const usesHelper = (value) => helper(value);
checkTest(() => usesHelper(true), { line: lineNum() }, "a level looks further up");

const eachOf = defineAssertion((ctx, check) => ctx.invoke(check));
const passes = () => pass();
checkTest(() => eachOf(passes), { line: lineNum(-1) }, "a callback that is invoked blames its own line");

const placeOf = defineAssertion((ctx) => [ctx.file, ctx.line]);
is(placeOf(), [import.meta.filename, lineNum()], "ctx.file and ctx.line");

const method = defineAssertion(function named() {
  return this;
});
is([method.call(Math) === Math, method.name], [true, "named"], "an assertion keeps its body's this and name");

const withDiag = (pass, diag) => runTests(() => context().ok(pass, "n", diag)).results[0].diag;
is(withDiag(false, ["a\n", { b: 1 }, 2]), "a\n{ b: 1 }\n2", "a list is one line an item");
is(
  withDiag(false, () => ["lazy"]),
  "lazy",
  "a function is called on failure",
);
is(
  withDiag(true, () => null.x),
  "",
  "and only then",
);
is(withDiag(false), "", "there need be none");

const comparing = defineAssertion((ctx, pass) => ctx.ok(pass, "n", "", { actual: 1, expected: 2 }));
const comparisons = runTests(() => [comparing(false), comparing(true)]).events.map((event) => [
  event.actual,
  event.expected,
]);
is(
  comparisons,
  [
    [1, 2],
    [undefined, undefined],
  ],
  "a failure's event holds the two values",
);

const everything = defineAssertion((ctx) => {
  ctx.plan(2);
  const returned = ctx.diag("a", 1);
  ctx.note("b", [2]);
  ctx.diag();
  ctx.note();
  ctx.skip();
  ctx.ok(returned === false, 7);
  ctx.doneTesting();
  ctx.bail();
});
is(
  runTests(everything).events.map((event) =>
    event.type === "result" ? [event.pass, event.name, event.reason] : event,
  ),
  [
    { type: "plan", count: 2 },
    { type: "diag", message: "a1" },
    { type: "note", message: "b[ 2 ]" },
    [true, undefined, ""],
    [true, "7", ""],
    { type: "bail", reason: "" },
  ],
  "each method of ctx sends its event",
);

const { stackTraceLimit } = Error;
Error.stackTraceLimit = 0;
checkTest(() => isEven(2), { line: lineNum() }, "a stack trace limit of 0 does no harm");
is(Error.stackTraceLimit, 0, "and is left as it was");
Error.stackTraceLimit = stackTraceLimit;

refuses(() => defineAssertion("x"), "The body given to defineAssertion must be a function, but got 'x'.");
refuses(
  () => defineAssertion(() => false)(),
  "An assertion returned false but reported nothing. Return ctx.ok(...) from its body.",
);
refuses(() => defineAssertion(() => true)(), /returned true but reported nothing/);
refuses(
  () => context({ levle: 1 }),
  'The options of context() has the unknown key "levle". Known keys: level.',
);
refuses(() => context(1), "The options of context() must be an object, but got 1.");
refuses(
  () => context({ level: -1 }),
  "The level given to context() must be a whole number of at least 0, but got -1.",
);

doneTesting();
