import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import {
  bailOut,
  diag,
  doneTesting,
  fail,
  is,
  like,
  lineNum,
  note,
  ok,
  pass,
  plan,
  runTests,
  skip,
  skipAll,
  subtest,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { runJs } from "../support/script.js";

const file = import.meta.filename;
const only = (fn) => runTests(fn).results[0];

const oneOfEach = () => [pass("n"), fail(), skip("why"), todo("why", () => fail())];
const plain = { name: "", type: "", reason: "", diag: "", depth: 1, file, line: lineNum(-1) };
const [passed, failed, skipped, marked] = runTests(oneOfEach).results;
is(passed, { ...plain, ok: true, actualOk: true, name: "n" }, "a pass");
is(failed, { ...plain, ok: false, actualOk: false }, "a failure");
is(skipped, { ...plain, ok: true, actualOk: true, type: "skip", reason: "why" }, "a skip");
is(marked, { ...plain, ok: true, actualOk: false, type: "todo", reason: "why" }, "a TODO");
is(only(() => todo("why", () => skip("now"))).type, "todo_skip", "a skip under a TODO");

const talk = runTests(() => {
  diag("early\n");
  diag("\x1b[31mred\x1b[0m");
  fail("a", "\x1b[1mown\x1b[0m\n");
  note("not a diagnostic");
  diag("loose");
  pass("b");
  diag("");
  diag("after a blank line");
  pass("c");
});
is(talk.premature, "early\nred", "diagnostics before the first result are premature");
is(
  talk.results.map(({ diag }) => diag),
  ["own\nloose", "\nafter a blank line", ""],
  "the others belong to the result before",
);
is(
  talk.events.map(({ type }) => type).join(" "),
  "diag diag result note diag result diag diag result",
  "events holds all",
);
is(
  runTests(() => {}),
  { premature: "", results: [], events: [] },
  "nothing is nothing",
);

const nested = only(() => subtest("a", () => [pass("b"), subtest("c", () => fail("d", "why"))]));
const tree = ({ name, ok, diag, subtests }) => [name, ok, diag, ...(subtests ?? []).map(tree)];
is(
  tree(nested),
  ["a", false, "", ["b", true, ""], ["c", false, "", ["d", false, "why"]]],
  "subtests are a tree",
);

for (const [name, fn] of Object.entries({
  plan: () => plan(3),
  skipAll: () => [skipAll("x"), fail()],
  bail: () => [bailOut("x"), fail()],
})) {
  const { events, results } = runTests(fn);
  is([events.length, results], [1, []], `${name} stays inside`);
}

const thrown = runTests(() => [pass(), assert.fail("no"), pass()]);
const line = lineNum(-1);
is(thrown.results[1], { ...failed, diag: "no", line }, "an assertion error is a result");
is(thrown.results.length, 2, "and ends the callback");

for (const error of [new TypeError("t"), new Error("e"), "text", undefined, { name: "AssertionError" }]) {
  const crash = () => {
    throw error;
  };
  const caught = await Promise.allSettled([(async () => runTests(crash))(), runTests(async () => crash())]);
  ok(
    caught.every(({ status, reason }) => status === "rejected" && reason === error),
    `a crash is thrown on: ${error}`,
  );
}

is(
  runTests(() => is(runTests(fail).results.length, 1)).results.map(({ ok }) => ok),
  [true],
  "captures nest",
);

const numbers = Array.from({ length: 200 }, (_, n) => n);
const sideBySide = numbers.map((n) =>
  runTests(async () => {
    await sleep((n * 7) % 13);
    pass(`first of ${n}`);
    await sleep((n * 5) % 11);
    fail(`second of ${n}`);
    diag(n);
  }),
);
is(
  (await Promise.all(sideBySide)).map(({ results }) => results.map(({ name, diag }) => name + diag)),
  numbers.map((n) => [`first of ${n}`, `second of ${n}${n}`]),
  "200 captures side by side do not mix",
);

const late = (call) => runJs(`runTests(() => {\nsetTimeout(() => ${call});\n});\nplan(1); pass();`);
const lateFailure = late(`fail("n", "why")`);
is(
  lateFailure.stdout,
  "1..1\nok 1\nnot ok 2 - a result arrived after its capture or test had closed\n",
  "a late result fails the run",
);
like(
  lateFailure.stderr,
  /# The failing result 'n' at script.mjs line 2 came when nothing was left to check it\.\n# Await the assertion, or return its promise from the callback\.\n# why\n/,
  "and names its line",
);
like(
  late(`pass()`).stderr,
  /The passing result at script.mjs line 2 .*\n# Await.*\n# Looks/,
  "even a passing one",
);
is(late(`diag("x")`), { stdout: "1..1\nok 1\n", stderr: "", exitCode: 0 }, "a late diagnostic is no failure");
like(late(`bailOut("why")`).stderr, /Error: Bail out! why/, "a late bail-out is thrown");
is(
  runJs(`runTests(() => { runTests(() => { setTimeout(pass); }); });`).exitCode,
  1,
  "no capture hides a late result",
);
like(
  runJs(`runTests(() => { defineAssertion(() => new Promise(() => {}))(); }); pass(); doneTesting();`).stdout,
  /^not ok 2 - an asynchronous check had not finished$/m,
  "nor a check that never ends",
);

refuses(() => runTests(true), "The callback given to runTests must be a function, but got true.");

doneTesting();
