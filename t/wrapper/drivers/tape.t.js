import tape from "tape";
import { checkTest, checkTests, doneTesting, is, lineNum, runTests, withTape } from "proofmark";
import { refuses } from "../../support/refuses.js";
import { throwing } from "../../support/throwing.js";
import { brief, crashes, sleep } from "./support.js";

const inside = (fn) => () => withTape(tape, fn);
const gives = async (name, fn, expected) => is(brief(await runTests(inside(fn))), expected, name);
const AT_ONCE = "The callback given to withTape returned at once, but";
const ASYNC = "make the callback async, and await the call.";

tape.Test.prototype.isEven = function (n) {
  this.equal(n % 2, 0, `${n} is even`);
};
const extension = lineNum(-2);
checkTest(
  inside((t) => t.isEven(2)),
  { ok: true, name: "2 is even", line: extension },
  "an extension",
);
let real;
const { results } = runTests(inside((t) => (t.on("result", (result) => (real = result)), t.isEven(3))));
is([results[0].line, real.line], [extension, extension], "the place is the one that tape blames");
checkTest(
  inside((t) => t.ok(t instanceof tape.Test)),
  { ok: true },
  "t is tape's own",
);

const says = (name, fn, diag) => checkTest(inside(fn), { ok: false, diag }, name);
says(
  "a comment belongs to the result before it",
  (t) => [t.fail("n"), t.comment("a\nb")],
  "operator: fail\na\nb",
);
says("an error", (t) => t.error(new Error("e")), "operator: error\nerror: Error: e");
says(
  "an error as a value",
  (t) => t.notOk(new Error("e")),
  "operator: notOk\nexpected: false\nactual: [Error: e]",
);
says("no operator", (t) => t._assert(false, { expected: 1 }), "expected: 1\nactual: undefined");
says(
  "a value of several lines",
  (t) => t.notOk(["a".repeat(40), "b".repeat(40)]),
  `operator: notOk\nexpected: false\nactual:\n  [\n    '${"a".repeat(40)}',\n    '${"b".repeat(40)}'\n  ]`,
);

await gives(
  "directives",
  (t) => [
    t.skip("a"),
    t.ok(0, "b", { skip: "why" }),
    t.fail("c", { todo: "soon" }),
    t.pass("d", { todo: true }),
  ],
  ["ok a # skip", "ok b # skip why", "not ok c # todo soon", "ok d # todo"],
);
await gives("t.end", (t) => [t.pass("a"), t.end()], ["ok a"]);
await gives("a result after it", (t) => [t.end(), t.pass("a")], ["not ok .end() already called: a"]);
await gives("a plan that is met", (t) => [t.plan(1), t.pass("a")], ["ok a"]);
await gives("one that is overrun", (t) => [t.plan(1), t.pass("a"), t.pass("b")], [
  "ok a",
  "ok b",
  "not ok plan != count",
]);
await gives("a shortfall at t.end", (t) => [t.plan(2), t.pass("a"), t.end()], [
  "ok a",
  "not ok plan != count",
]);
await gives("or as the promise settles", async (t) => [t.plan(2), t.pass("a")], [
  "ok a",
  "not ok plan != count",
]);
refuses(
  inside((t) => t.plan(1)),
  `${AT_ONCE} its plan was not met. Return a promise that settles when the results are in, or call t.end() to have tape report the shortfall.`,
);

const { events } = checkTests(
  inside((t) => {
    t.test("ends", (s) => [s.pass("a"), s.test("deep", (d) => [d.fail("b"), d.end()]), s.end()]);
    t.test("plans", { todo: "soon" }, (s) => [s.plan(1), s.fail("c")]);
    t.test("skipped", { skip: true }, throwing(new Error("ran")));
    t.test("empty");
  }),
  [{ name: "a" }, { name: "b", ok: false }, { name: "c", type: "todo" }, { name: "# TODO empty", ok: false }],
  "subtests are flat, as tape prints them",
);
is(
  events.filter(({ type }) => type === "note").map(({ message }) => message),
  ["ends", "deep", "plans", "SKIP skipped", "empty"],
  "and their names are notes",
);
await gives(
  "an asynchronous callback waits for its subtests",
  async (t) => {
    t.test("promise", async (s) => s.pass(await sleep(5, "a")));
    t.test("callback", (s) => void setTimeout(() => [s.pass("b"), s.end()], 5));
  },
  ["ok a", "ok b"],
);
refuses(
  inside((t) => t.test("open", (s) => s.pass())),
  `${AT_ONCE} the subtest 'open' had not ended. It needs an end() or a plan. If it has one, ${ASYNC}`,
);
await crashes(
  inside((t) => t.test("c", throwing(new Error("e")))),
  "Error: e",
  "a crash in a subtest",
);
await crashes(
  inside(async (t) => t.test("c", async () => null.x)),
  /^TypeError/,
  "which tape would call a failure",
);

const done = [];
const target = { method: () => "original" };
await gives("a teardown", (t) => [t.teardown(() => done.push("sync")), t.pass("a")], ["ok a"]);
await gives("a slow one", async (t) => t.teardown(async () => done.push(await sleep(5, "async"))), []);
is(done, ["sync", "async"], "both have run by the end");
await gives("one that is no function", (t) => t.teardown(1), ["not ok teardown: 1 is not a function"]);
await crashes(
  inside((t) => t.teardown(throwing(new Error("e")))),
  "Error: e",
  "a crash in a teardown",
);
await crashes(
  inside(async (t) => t.teardown(() => Promise.reject(new Error("e")))),
  "Error: e",
  "a rejection in one",
);
refuses(
  inside((t) => t.teardown(() => sleep(1))),
  `${AT_ONCE} a teardown had not finished: ${ASYNC}`,
);
await crashes(
  inside((t) => {
    t.capture(target, "method");
    t.test("later", () => done.push("subtest"));
    throw new Error("e");
  }),
  "Error: e",
  "a crash with a method captured",
);
is([target.method(), done.length], ["original", 2], "teardowns run after a crash, and subtests do not");
await crashes(
  inside((t) => new Promise(() => t.timeoutAfter(5))),
  "Error: withTape timed out after 5ms",
  "a timeout",
);

doneTesting();
