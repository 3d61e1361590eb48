// checkTest is judged here by declared output, so that it does not vouch for itself.
import assert from "node:assert";
import { setTimeout as sleep } from "node:timers/promises";
import {
  bailOut,
  checkTest,
  checkTests,
  defineAssertion,
  diag,
  doneTesting,
  fail,
  is,
  lineNum,
  ok,
  pass,
  runTests,
  skip,
  skipAll,
  subtest,
  testOut,
  todo,
} from "proofmark";
import { refuses } from "../support/refuses.js";
import { accepts, rejects } from "./support.js";

for (const [name, stop] of Object.entries({ bailOut, skipAll })) {
  await rejects(
    `${name} in place of a result`,
    () => checkTest(() => stop("why"), { ok: true }, "n"),
    `
Expected 1 result, but got no result.
The callback ended at ${name}('why'), which is no result. Look for it in runTests(fn).events.`,
  );
}
await accepts("values", () =>
  checkTest(() => fail("a", "b"), { ok: false, actualOk: false, name: "a", diag: "b" }, "n"),
);
await accepts("a final newline", () => checkTest(() => fail("a", "b"), { diag: "b\n" }, "n"));
await accepts("RegExps", () => checkTest(() => fail("abc"), { name: /b/, line: /^\d+$/ }, "n"));
await accepts("predicates", () =>
  checkTest(() => skip("why"), { type: (type) => type.match(/kip/), reason: "why" }, "n"),
);
await accepts("an async callback", () =>
  checkTest(async () => ok(await sleep(1, true)), { ok: true, depth: 1 }, "n"),
);
await accepts("several results", () =>
  checkTests(() => [pass(), fail()], [{ ok: true }, { ok: false }], "n"),
);
await accepts("an assertion error", () => checkTest(() => assert.fail("no"), { ok: false, diag: "no" }, "n"));
await accepts("a TODO", () =>
  checkTest(() => todo("why", fail), { ok: true, actualOk: false, type: "todo" }, "n"),
);
for (const file of [import.meta.url, import.meta.filename, "t/capture/check-test.t.js", /check-test/]) {
  await accepts("a file", () => checkTest(() => pass(), { file }, "n"));
}

await rejects(
  "a verdict",
  () => checkTest(() => fail("a", "why"), { ok: true }, "n"),
  `
ok differs:
       got: false
  expected: true
The result said:
  why`,
);
await rejects(
  "every field that differs",
  () => checkTest(() => skip("a"), { actualOk: false, type: "", reason: /b/ }, "n"),
  `
actualOk differs:
       got: true
  expected: false
type differs:
       got: 'skip' (4 characters)
  expected: '' (0 characters)
reason differs:
       got: 'a' (1 character)
  expected: /b/`,
);
await rejects(
  "a predicate",
  () => checkTest(() => pass("a"), { name: (name) => name.length - 1 }, "n"),
  `
name differs:
       got: 'a' (1 character)
  expected: (name) => name.length - 1
  The predicate returned 0.`,
);
await rejects(
  "a predicate that throws",
  () => checkTest(() => pass(), { ok: (ok) => ok.a.b }, "n"),
  /The predicate threw TypeError/,
);
await rejects("another file", () => checkTest(() => pass(), { file: "other.js" }, "n"), /^file differs:/);
await rejects(
  "another line",
  () => checkTest(() => pass(), { line: 1 }, "n"),
  /^line differs:\n +got: \d+\n +expected: 1$/,
);
await rejects(
  "only one final newline",
  () => checkTest(() => fail("a", "b"), { diag: "b\n\n" }, "n"),
  /^diag differs/,
);
await rejects(
  "a final newline in a name",
  () => checkTest(() => fail("a"), { name: "a\n" }, "n"),
  /^name differs/,
);

await rejects(
  "no result",
  () => checkTest(() => assert.ok(true), { ok: true }, "n"),
  `
Expected 1 result, but got no result.
An assertion that throws leaves no trace when it passes: wrap it, as in checkTest(adapt(() => ...), ...).
If it is asynchronous, await it or return its promise.`,
);
const twice = () => [pass("a"), fail(undefined, "why")];
const twiceAt = `t/capture/check-test.t.js line ${lineNum(-1)}`;
await rejects(
  "two results",
  () => checkTest(twice, { ok: true }, "n"),
  `
Expected 1 result, but got 2:
  ok 1 'a' at ${twiceAt}
  not ok 2 at ${twiceAt}
    why`,
);
await rejects(
  "too few",
  () => checkTests(() => pass(), [{ ok: true }, { ok: true }], "n"),
  /^Expected 2 results, but got 1:\n.*$/,
);
await rejects(
  "very many",
  () => checkTest(() => skip("x", 12), { ok: true }, "n"),
  /\n {2}ok 10 at .*\n {2}\.\.\. and 2 more$/,
);
await rejects("ten", () => checkTest(() => skip("x", 10), { ok: true }, "n"), /\n {2}ok 10 at .*$/);
await rejects(
  "the second of two",
  () => checkTests(() => [pass(), pass("b")], [{ ok: true }, { ok: false }], "n"),
  `
result 2 'b':
  ok differs:
         got: true
    expected: false`,
);
await rejects(
  "a dozen",
  () => checkTests(() => skip("x", 12), Array(12).fill({ ok: false }), "n"),
  /result 10:(\n .*){3}\n\.\.\. and 2 more$/,
);
await rejects(
  "ten of ten",
  () => checkTests(() => skip("x", 10), Array(10).fill({ ok: false }), "n"),
  /result 10:(\n .*){3}$/,
);

await rejects(
  "premature diagnostics",
  () => checkTest(() => [diag("early"), pass()], { ok: true }, "n"),
  `
Premature diagnostics came before the first result:
  early`,
);
await rejects("an empty one too", () => checkTest(() => [diag(""), pass()], { ok: true }, "n"), /^Premature/);

const [crash, crashAt] = [() => fail(null.x), `t/capture/check-test.t.js line ${lineNum()}`];
const crashed = new RegExp(
  `^The callback crashed, which is not a failed assertion:\nTypeError: Cannot read.*\n  at ${crashAt}`,
);
await rejects("a crash", () => checkTest(crash, { ok: false }, "n"), crashed);
await rejects("a rejection", () => checkTest(async () => crash(), { ok: false }, "n"), crashed);
await rejects(
  "a crash after the result",
  () => checkTest(() => [fail(), crash()], { ok: false }, "n"),
  crashed,
);
await rejects(
  "a plain Error",
  () => checkTest(() => Promise.reject(new Error()), { ok: false }, "n"),
  /assertion:\nError\n/,
);
await rejects(
  "a thrown string",
  () => checkTest(() => Promise.reject("no"), { ok: false }, "n"),
  /assertion:\n'no'$/,
);
await rejects(
  "a usage error",
  () => checkTest(() => ok(sleep(1)), { ok: false }, "n"),
  /UsageError: ok\(\) was given a promise/,
);
const never = defineAssertion(() => new Promise(() => {}));
await rejects(
  "a check left running",
  () => checkTest(() => [pass(), never()], { ok: true }, "n"),
  /^Something was left unfinished:\n.*had not finished/,
);
await rejects(
  "a declaration left open",
  () => checkTest(() => [pass(), testOut("x")], { ok: true }, "n"),
  /testTest was not called/,
);

const inside = () => subtest("s", () => [pass("a"), fail("b")]);
const check = (subtests) => () => checkTest(inside, { subtests }, "n");
await accepts("subtests", check([{ name: "a" }, { ok: false }]));
await accepts(
  "subtests by predicate",
  check((results) => results.length === 2),
);
await rejects(
  "a wrong subtest",
  check([{ name: "a" }, { ok: true }]),
  /^subtests differs:\n {2}result 2 'b':\n {4}ok differs:/,
);
await rejects("too few subtests", check([]), /Expected 0 results, but got 2/);
await rejects(
  "no subtest",
  () => checkTest(() => pass(), { subtests: [] }, "n"),
  /The result is not a subtest\.$/,
);

let returned;
const { events } = runTests(
  () => (returned = checkTest(() => fail("a", "got"), { ok: false, diag: "wanted" })),
);
is(returned.results[0].name, "a", "it returns what it captured");
is(
  [events[0].actual, events[0].expected],
  ["got", "wanted"],
  "a failure carries the two values, for the runner's diff",
);
const counted = runTests(() => checkTest(() => {}, { ok: true })).events[0];
is("expected" in counted, false, "but a wrong count is no pair of values");

refuses(
  () => checkTest(pass, {}),
  'The expected result compares nothing, so any result would do. Give at least "ok".',
);
refuses(() => checkTest(pass, { depth: null }), /compares nothing/);
refuses(() => checkTest(pass), "The expected result must be an object, but got undefined.");
refuses(() => checkTest(pass, [{ ok: true }]), /must be an object/);
refuses(
  () => checkTest(pass, { ok: true, daig: "" }),
  'The expected result has the unknown key "daig". Known keys: ok, actualOk, refused, name, type, reason, diag, depth, file, line, subtests, actual, expected.',
);
refuses(
  () => checkTest(pass, { ok: 1 }),
  'The expected "ok" must be a boolean, a RegExp or a predicate, but got 1.',
);
refuses(
  () => checkTest(pass, { ok: true, diag: undefined }),
  'The expected "diag" must be a string, a RegExp or a predicate, but got undefined.',
);
refuses(
  () => checkTest(pass, { diag: new RegExp(undefined) }),
  'The expected "diag" is an empty RegExp, which matches anything.',
);
refuses(() => checkTest(pass, { ok: true, line: null }), /"line" must be a whole number, a RegExp/);
refuses(() => checkTest(pass, { depth: "1" }), /"depth" must be a whole number, null, a RegExp/);
refuses(
  () => checkTest(pass, { type: "TODO" }),
  /"type" must be "", "skip", "todo", "todo_skip", "unknown", a RegExp/,
);
refuses(
  () => checkTest(pass, { subtests: /x/ }),
  'The expected "subtests" must be a list or a predicate, but got /x/.',
);
refuses(() => checkTest(pass, { subtests: [{}] }), /^Expected subtest result 1 compares nothing/);
refuses(
  () => checkTest(pass, { ok: async () => false }),
  "A predicate returned a promise, which is always truthy. It must not be async.",
);
refuses(
  () => checkTest(true, { ok: true }),
  "The callback given to checkTest must be a function, but got true.",
);
refuses(
  () => checkTests(true, [{ ok: true }]),
  "The callback given to checkTests must be a function, but got true.",
);
refuses(() => checkTests(pass, { ok: true }), "The expected results must be a list, but got { ok: true }.");
refuses(
  () => checkTests(pass, []),
  "The list of expected results is empty. To show that a tool reports nothing, use runTests.",
);
refuses(() => checkTests(pass, [{ ok: true }, {}]), /^Expected result 2 compares nothing/);

doneTesting();
