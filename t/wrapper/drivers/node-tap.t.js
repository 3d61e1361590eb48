import { EventEmitter } from "node:events";
import { checkTest, checkTests, doneTesting, is, lineNum, runTests, withNodeTap } from "proofmark";
import { namespace, tap } from "../../support/node-tap.js";
import { refuses } from "../../support/refuses.js";
import { throwing } from "../../support/throwing.js";
import { brief, crashes, sleep } from "./support.js";

const inside = (fn) => () => withNodeTap(tap, fn);
const gives = async (name, fn, expected) => is(brief(await runTests(inside(fn))), expected, name);
const AT_ONCE = "The callback given to withNodeTap returned at once, but";
const ASYNC = "make the callback async, and await the call.";
const BEYOND = "Error: A result came after t.end(), or beyond t.plan().";
const listeners = process.listenerCount("uncaughtExceptionMonitor");

checkTest(
  () => withNodeTap(namespace, (t) => t.type(t, namespace.Test)),
  { ok: true },
  "t is node-tap's own",
);
is(
  process.listenerCount("uncaughtExceptionMonitor") - listeners,
  1,
  "and leaves no handler beside our host's",
);

const extended = tap.applyPlugin((t) => ({
  even(n) {
    t.currentAssert = t.t.even;
    return n % 2 === 0 ? t.pass("even") : t.fail("even", { number: n, hint: "add one" });
  },
}));
const [three, line] = [(t) => t.even(3), lineNum()];
checkTest(
  () => withNodeTap(extended, three),
  { name: "even", diag: "number: 3\nhint: 'add one'", line },
  "a plugin",
);
checkTest(
  () => withNodeTap(extended, (t) => void t.test("c", (s) => [s.even(2), s.end()])),
  { ok: true, subtests: [{ name: "even" }] },
  "which subtests have too",
);

const says = (name, fn, diag) => checkTest(inside(fn), { ok: false, diag }, name);
says(
  "a diff",
  (t) => t.same([1], [2]),
  /^diff:\n {2}--- expected\n {2}\+\+\+ actual\n[^]*\n {2}- {2}2,\n {2}\+ {2}1,/,
);
says("an error, without its stack", (t) => t.error(new Error("e")), "message: 'e'\ncause: 'e'");
says("a comment", (t) => [t.fail("n"), t.comment("%d left", 2)], "2 left");
says("no place", (t) => t.fail("n", { at: null }), "");

await gives(
  "directives",
  (t) => [t.skip("a"), t.fail("b", { skip: "why" }), t.fail("c", { todo: "soon" }), t.todo("d")],
  ["ok a # skip", "ok b # skip why", "not ok c # todo soon", "ok d # todo"],
);
await gives("t.end", (t) => [t.pass("a"), t.end()], ["ok a"]);
await gives("a plan that is met", (t) => [t.plan(1), t.pass("a")], ["ok a"]);
await gives("and then t.end", (t) => [t.plan(1), t.pass("a"), t.end()], ["ok a"]);
await gives("a shortfall", (t) => [t.plan(2), t.pass("a"), t.end()], [
  "ok a",
  "not ok test count(1) != plan(2)",
]);
await gives("a plan is waited for", async (t) => [t.plan(1), setTimeout(() => t.pass("a"), 5)], ["ok a"]);
await crashes(
  inside((t) => [t.plan(1), t.pass(), t.pass()]),
  BEYOND,
  "one that is overrun",
);
await crashes(
  inside((t) => [t.plan(1), t.fail(), t.pass()]),
  BEYOND,
  "also after a failure",
);
refuses(
  inside((t) => t.plan(1)),
  `${AT_ONCE} its plan, an assertion or a teardown was still open. To wait for it, ${ASYNC}`,
);
await gives("t.rejects", (t) => t.rejects(sleep(1), "a"), ["not ok a"]);
const [rejects, atRejects] = [(t) => t.rejects(sleep(1)), lineNum()];
await checkTest(inside(rejects), { line: atRejects }, "which names its own place");
const [parent, atParent] = [(t) => t.test("c", async (s) => s.pass({ todo: true })), lineNum()];
await checkTest(
  inside(parent),
  { line: atParent, subtests: [{ line: atParent, type: "todo" }] },
  "a subtest's",
);
await gives("t.emits", (t) => void t.emits(new EventEmitter(), "never", "a"), ["not ok a"]);

await checkTests(
  inside(async (t) => {
    t.test("slow", async (s) => [s.equal(await sleep(5, 1), 2, "a"), s.comment("in")]);
    t.comment("after");
    t.test("skipped", { skip: "why" }, throwing(new Error("ran")));
    t.pass("last");
  }),
  [
    {
      name: "slow",
      ok: false,
      diag: "after",
      subtests: [{ name: "a", ok: false, diag: /^found: 1\n[^]*\nin$/ }],
    },
    { name: "skipped", type: "skip", reason: "why", diag: "" },
    { name: "last", ok: true },
  ],
  "subtests are nested, as node-tap prints them",
);
await checkTests(
  inside(async (t) => {
    t.jobs = 2;
    for (const ms of [10, 1]) t.test(`${ms}`, async (s) => s.pass(await sleep(ms, `in ${ms}`)));
  }),
  [{ subtests: [{ name: "in 10" }] }, { subtests: [{ name: "in 1" }] }],
  "also when they run side by side",
);
refuses(
  inside((t) => void t.test("open", (s) => s.pass())),
  `${AT_ONCE} the subtest 'open' had not ended. It needs an end() or a plan. If it has one, ${ASYNC}`,
);
await crashes(
  inside((t) => t.test("c", throwing("text"))),
  "text",
  "a crash in a subtest",
);
await crashes(
  inside((t) => t.test("c", async () => null.x)),
  /^TypeError/,
  "a rejection in one",
);
await crashes(
  inside(() => new Promise(() => setTimeout(throwing(new Error("e"))))),
  "Error: e",
  "a crash in a timer",
);

const done = [];
await gives("a slow teardown", async (t) => t.teardown(async () => done.push(await sleep(5, "async"))), []);
await crashes(
  inside((t) => [t.teardown(() => done.push("crash")), null.x]),
  /^TypeError/,
  "a crash before one",
);
is(done, ["async", "crash", "crash"], "they have run by the end");
await crashes(
  inside((t) => t.teardown(throwing(new Error("e")))),
  "Error: e",
  "a crash in a teardown",
);
await crashes(
  inside(async (t) => [t.setTimeout(5), await sleep(200)]),
  "Error: withNodeTap timed out",
  "a timeout",
);

const last = async (fn) => (await runTests(inside(fn))).events.at(-1);
is(await last((t) => t.bailout()), { type: "bail", reason: "" }, "a bail-out");
is(
  await last((t) => t.test("c", (s) => s.bailout("why"))),
  { type: "bail", reason: "why" },
  "one in a subtest",
);

doneTesting();
