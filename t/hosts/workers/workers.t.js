// Real worker threads that join their parent's count.
import { Worker } from "node:worker_threads";
import {
  checkTest,
  checkTests,
  doneTesting,
  is,
  joinWorker,
  like,
  runTests,
  testscriptOk,
  todo,
} from "proofmark";
import { parseTap } from "proofmark/tap";
import { refuses } from "../../support/refuses.js";
import { PRELUDE, runJs } from "../../support/script.js";
import { lines } from "../../assertions/builder/support.js";

const PARENT = `import { Worker } from "node:worker_threads"; import { writeFileSync } from "node:fs"; let files = 0;
  const start = (source, options) => { const file = "./w" + ++files + ".mjs"; writeFileSync(file, ${JSON.stringify(PRELUDE)} + source); return new Worker(file, options); };`;
const parent = (source, options) => runJs(PARENT.replace("\n", "") + source, options);
const start = (source) => new Worker(new URL("fixtures/worker.js", import.meta.url), { workerData: source });
const joined = (source) => joinWorker(() => start(source));
const captured = (source) => runTests(() => joined(source));
const outline = async (source) =>
  (await captured(source)).results.map(({ ok, name, diag }) => [ok, name, diag]);

is(
  parent(`pass("before");
    const verdict = await joinWorker(() => start('plan(3); pass("one"); note("n");\\nfail("two", "why"); subtest("s", () => pass("in"));', { env: {} }));
    is(verdict, false, "after"); doneTesting();`),
  {
    stdout: lines(
      "ok 1 - before",
      "ok 2 - one",
      "# n",
      "not ok 3 - two",
      "# Subtest: s",
      "    ok 1 - in",
      "    1..1",
      "ok 4 - s",
      "ok 5 - after",
      "1..5",
    ),
    stderr: lines(
      "#   Failed test 'two'",
      "#   at w1.mjs line 2.",
      "# why",
      "# Looks like you failed 1 test of 5.",
    ),
    exitCode: 1,
  },
  "one count, one plan, and the worker's own places",
);

const many = parent(
  `for (const id of "abc") joinWorker(() => start('for (let n = 0; n < 1500; n++) pass("' + id + '" + n);')); doneTesting();`,
);
const tap = parseTap(many.stdout);
is(
  [many.exitCode, tap.ok, tap.plan.count],
  [0, true, 4500],
  "doneTesting waits for workers that nobody awaited",
);
for (const id of "abc") {
  const names = tap.tests.map(({ name }) => name).filter((name) => name.startsWith(id));
  is(
    names,
    Array.from({ length: 1500 }, (_, n) => id + n),
    `worker ${id} lost nothing, and kept its order`,
  );
}

// The parent blocks until the worker has reported, so it has had no turn in which to receive anything.
const BLOCKED = `const flag = new Int32Array(new SharedArrayBuffer(4)); let worker;
  joinWorker(() => (worker = start('pass("sent"); const flag = process.getBuiltinModule("worker_threads").workerData; Atomics.store(flag, 0, 1); Atomics.notify(flag, 0); setInterval(() => {}, 1000);', { workerData: flag })));
  Atomics.wait(flag, 0, 0);`;
const unfinished = lines("ok 1 - sent", "not ok 2 - an asynchronous check had not finished", "1..2");
const firstEnds = {
  exits: ["doneTesting(); process.exit(0);", unfinished, 1],
  "lets go of the worker": ["doneTesting(); worker.unref();", unfinished, 1],
  crashes: ["throw new Error('parent');", "ok 1 - sent\n", 255],
  "terminates the worker": [
    "worker.terminate(); doneTesting();",
    lines("ok 1 - sent", "not ok 2 - the worker broke off", "1..2"),
    1,
  ],
};
for (const [name, [source, stdout, exitCode]] of Object.entries(firstEnds)) {
  const run = parent(BLOCKED + source);
  is([run.stdout, run.exitCode], [stdout, exitCode], `nothing is lost when the parent ${name} first`);
}

is(
  parent(`await joinWorker(() => start('pass(); bailOut("no database"); pass();')); pass();`),
  { stdout: lines("ok 1", "Bail out!  no database"), stderr: "", exitCode: 255 },
  "a bail-out ends the parent",
);
is(
  parent(`await joinWorker(() => start("pass();")); const other = start("pass(); doneTesting();", { stdout: true });
    for await (const chunk of other.stdout) note(String(chunk).trim()); doneTesting();`).stdout,
  lines("ok 1", "# ok 1", "# 1..1", "1..1"),
  "a worker that was not joined is a run of its own",
);

await checkTests(
  () => joined(`pass("a"); throw new RangeError("broke");`),
  [
    { ok: true, name: "a" },
    { ok: false, name: "the worker crashed", diag: /^RangeError: broke/, depth: 2 },
  ],
  "a crash",
);
const cases = {
  "an exit code": [
    `pass("a"); process.exit(3);`,
    [false, "the worker broke off", "It was terminated, or exited with 3."],
  ],
  "a plan that is not met": [
    `plan(2); pass("a"); process.exit(0);`,
    [false, "the worker's plan was not met", "It planned 2 tests but ran 1."],
  ],
  "an exit inside a subtest": [
    `pass("a"); subtest("s", () => { fail(); process.exit(0); });`,
    [false, "s", "The worker ended inside this subtest."],
  ],
  "a result after its capture": [
    `pass("a"); runTests(() => void setTimeout(() => pass("late")));`,
    [false, "a result arrived after its capture or test had closed"],
  ],
  "a follow-up": [`followUp(() => fail("last")); pass("a");`, [false, "last", ""]],
  "a forgotten testTest": [`pass("a"); testOut("ok 1");`, [false, "testTest was not called"]],
};
const outlines = await Promise.all(Object.values(cases).map(([source]) => outline(source)));
for (const [index, [name, [, last]]] of Object.entries(cases).entries()) {
  const [first, second, ...more] = outlines[index];
  is([first, second.slice(0, last.length), more], [[true, "a", ""], last, []], name);
}
is(
  await outline(""),
  [[false, "the worker reported no result", "Start it inside the callback, and make an assertion in it."]],
  "silence",
);
await checkTest(
  () => joined(`skipAll("no GPU"); fail();`),
  { ok: true, type: "skip", reason: "no GPU" },
  "skipAll is one skip",
);
is(
  (await captured(`bailOut("why");`)).events,
  [{ type: "bail", reason: "why" }],
  "a bail-out stays inside a capture",
);

const { events } = await captured(
  `is({ n: 1 }, { f() {} }); subtest("s", () => is(Symbol("a"), 1)); context().emit("timing", { ms: 5 });`,
);
is(
  [events[0].actual, events[0].expected],
  [{ n: 1 }, "{ f: [Function: f] }"],
  "a value that cannot cross goes as text",
);
is(
  [events[1].subtest.events[0].actual, events[2].data],
  ["Symbol(a)", { ms: 5 }],
  "in subtests too, and users' events cross",
);

const excused = await runTests(() => todo("later", () => joined(`fail(); diag("d");`)));
is([excused.results[0].type, excused.events[1].todo], ["todo", true], "the parent's TODO holds");

/** What joinWorker resolves to, with the worker's results kept out of this file's own. */
async function verdictOf(source) {
  let verdict;
  await runTests(async () => {
    verdict = await joined(source).catch(() => false);
  });
  return verdict;
}

is(
  await verdictOf(`todo("later", () => pass("in a worker")); doneTesting();`),
  true,
  "a worker that passes resolves to true",
);
is(await joined(`pass("in a worker"); doneTesting();`), true, "its doneTesting leaves this run open");
const verdicts = [];
for (const source of [`fail(); pass();`, `pass(); fail();`, `pass(); bailOut();`])
  verdicts.push(await verdictOf(source));
is(verdicts, [false, false, false], "one that fails anywhere, or bails out, does not resolve to true");

refuses(
  () => joinWorker({}),
  "The argument of joinWorker must be a function that starts a worker, such as () => new Worker(file), but got {}.",
);
refuses(
  () => joinWorker(() => {}),
  "What the callback of joinWorker returns must be the Worker that it has started, but got undefined.",
);
like(
  parent(`joinWorker(() => new Worker("bare"));`).stderr,
  /ERR_WORKER_PATH/,
  "an error in the callback goes on",
);

await testscriptOk(
  `import { Worker } from "node:worker_threads"; import { joinWorker } from "proofmark";
  wantTest("pass", "from CommonJS");
  await joinWorker(() => new Worker('require("proofmark").pass("from CommonJS")', { eval: true }));`,
  1,
  "a script",
  { cwd: process.cwd() },
);

doneTesting();
