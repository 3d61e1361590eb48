// The finer points of adapt and testWrap.
import assert from "node:assert";
import {
  adapt,
  bailOut,
  builder,
  diag,
  doneTesting,
  fail,
  is,
  note,
  pass,
  runTests,
  skip,
  skipAll,
  subtest,
  testWrap,
} from "proofmark";
import { told } from "../core/support.js";
import { refuses } from "../support/refuses.js";
import { throwing, thrownBy } from "../support/throwing.js";

const verdictOf = (fn) => {
  let verdict;
  runTests(() => (verdict = adapt(fn)()));
  return verdict;
};
is(
  verdictOf(() => void [note("a"), diag("b"), pass()]),
  true,
  "messages take nothing from a verdict",
);
is(
  told(adapt(() => bailOut("why"))),
  ["not ok: Bail out!  why", "bail why"],
  "a bail-out is passed on once, at the end",
);
is(told(adapt(() => skipAll("why"), { name: "n" })), ["ok # skip why"], "a skip takes no name");
is(told(adapt(() => void [pass(), pass("own")], { name: "n" })), ["ok n", "ok own"], "other results do");
is(
  runTests(adapt(() => void [note("a"), pass()], { name: "n" })).events[0],
  { type: "note", message: "a" },
  "and no other event",
);
is(told(adapt(() => fail("a") && true)), ["not ok a"], "a failure that is also returned counts once");
is(told(adapt(() => pass("a") && fail("b"))), ["ok a", "not ok b"], "also after a pass");
is(told(adapt(() => note("a") ?? pass("b") ?? false)), ["note a", "ok b"], "and so does a pass");
is(
  told(adapt(() => !(note("a") ?? pass("b")))),
  ["note a", "ok b", "not ok"],
  "false after a pass is a failure of its own",
);
is(runTests(adapt(() => assert.fail())).events[0].foreign, false, "an adapted failure is one of ours");
is(
  runTests(adapt(() => void [diag("a"), pass()])).events[0].todo,
  false,
  "a diagnostic is no TODO's unless one is in force",
);

is(
  await thrownBy(() => runTests(adapt(() => null.x))).then((text) => text.split(":", 2)[1].slice(0, 12)),
  " Cannot read",
  "a crash is thrown as it is",
);
const unlisted = new assert.AssertionError({ message: "no" });
const crash = await (async () => runTests(adapt(throwing(unlisted), { failsWith: RangeError })))().catch(
  (error) => error,
);
is(
  [String(crash), crash.cause === unlisted],
  ["TypeError: The assertion crashed with AssertionError: no", true],
  "unless it would be read as a failure",
);

const outcomeOf = (fn, options) => testWrap(fn, options)().outcome;
const errorWith = (fields, message = "no") => throwing(Object.assign(new Error(message), fields));
is(outcomeOf(errorWith({ syscall: "open" })), "crash", "an error with a syscall is a crash");
is(outcomeOf(errorWith({ errno: 1 })), "crash", "and so is one with an errno");
is(outcomeOf(errorWith({ name: "TypeError" })), "crash", "or the name of an accident");
is(outcomeOf(errorWith({}, "Vitest failed to access its state")), "crash", "or Vitest's complaint");
is(outcomeOf(errorWith({}, "no Invalid Chai property")), "fail", "but not one that quotes a complaint");
is(outcomeOf(errorWith({ code: "MINE", stack: "" })), "fail", "nor one with a code and no stack");
is(
  outcomeOf(errorWith({ stack: "Error: no\n    at f (node:fs:1:1)" })),
  "fail",
  "nor one from Node's frames without a code",
);
is(
  outcomeOf(throwing(1), { failsWith: function () {} }),
  "crash",
  "a plain function that says nothing accepts nothing",
);
is(
  outcomeOf(throwing(1), {
    failsWith: function () {
      return 1;
    },
  }),
  "fail",
  "and one that says yes is heard",
);
is(
  outcomeOf(() => Object.assign(() => {}, { pass: true })),
  "crash",
  "a function is no verdict, whatever it holds",
);
is(
  outcomeOf(() => Object.create({ pass: false })),
  "pass",
  "nor is what an object inherits",
);
is(
  outcomeOf(() => [false]),
  "crash",
  "a list of one failed verdict",
);
is(
  testWrap(() => ({
    pass: false,
    why: "mine",
    message() {
      return this.why;
    },
  }))().diag,
  "mine",
  "message is called as a method",
);
is(testWrap(() => ({ pass: true, message: "not" }))().diag, "", "a pass says nothing");
is(
  testWrap(() => 0)().diag,
  "UsageError: The assertion returned 0: it must return false to fail, and true or nothing to pass.\n" +
    'If it returns data, and fails only by throwing, give the option returns: "data".',
  "a falsy value",
);

const fieldsOf = (fn, options) => {
  const { isSuccess, todo, output, diag } = testWrap(fn, options)();
  return [isSuccess, todo, output, diag];
};
is(
  fieldsOf(() => void [diag("first"), pass("a"), fail("b", "why")]),
  [false, "", "ok 1 - a\nnot ok 2 - b", "first\nwhy"],
  "several results",
);
is(
  fieldsOf(() => void [skip("s"), builder.todoSkip("t")]),
  [false, "t", "ok 1 # skip s\nnot ok 2 # TODO & SKIP t", ""],
  "the reason of a TODO, not of a skip",
);
is(
  fieldsOf(() => [pass("a"), throwing("x")()], { name: "n" }),
  [false, "", "ok 1 - a\nnot ok 2 - n", "'x'"],
  "a crash is the last line",
);
is(
  fieldsOf(() => subtest("s", () => [diag("inside"), pass()])),
  [true, "", "ok 1 - s", ""],
  "a subtest that passes keeps its words",
);

class Tools {
  check() {
    return this === tools;
  }
  get broken() {
    throw new Error("no");
  }
}
const tools = Object.assign(new Tools(), { name: "tools", length: 2 });
const wrapped = testWrap(tools);
is(Object.keys(wrapped), ["name", "length", "check", "broken"], "an object's members are all there");
is(Object.getOwnPropertyDescriptor(wrapped, "check").configurable, true, "and may be replaced");
is(
  [wrapped.check().outcome, (0, wrapped.check)().outcome, wrapped.check.call({}).outcome],
  ["pass", "pass", "fail"],
  "this is the original, unless another is given",
);
const sloppy = Object.assign(new Function("a", "b", "return this"), { extra: 1 });
is(
  [Object.keys(testWrap(sloppy)), testWrap(sloppy).name, testWrap(sloppy).length],
  [["extra"], "anonymous", 2],
  "a function keeps its name, its length and what was added",
);
is(Object.keys(testWrap({ bind() {} })), ["bind"], "a method may be called bind");
is(
  Object.keys(testWrap(Object.assign(Object.create(null), { a() {} }))),
  ["a"],
  "an object needs no prototype",
);
is(
  testWrap({ a: pass }, { name: undefined, failsWith: undefined }).a().outcome,
  "pass",
  "an option may be undefined",
);
refuses(() => testWrap(pass, { name: 1 }), "The option name must be a string, but got 1.");
refuses(
  () => adapt(pass, { failsWith: "Error" }),
  "The option failsWith must be a class or a predicate, but got 'Error'.",
);
refuses(
  () => testWrap(pass, { other: 1 }),
  'The options of testWrap has the unknown key "other". Known keys: failsWith, name, prefix, returns.',
);

doneTesting();
