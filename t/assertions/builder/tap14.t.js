// TAP 14 with YAML diagnostics, read back by tap-parser and by our own parser.
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { builder, doneTesting, is, like, lineNum, ok, todo } from "proofmark";
import { parseTap } from "proofmark/tap";
import { Parser } from "tap-parser";
import { refuses } from "../../support/refuses.js";
import { runJs } from "../../support/script.js";
import { lines, recorded } from "./support.js";

const env = { PROOFMARK_TAP: "14" };
const theirs = (text) => Parser.parse(text, { strict: true });
const asserts = (events) => events.filter(([type]) => type === "assert").map(([, result]) => result);
const complete = (events) => events.find(([type]) => type === "complete")[1];

const script = `ok(true, "a # b");
  is({ n: 1 }, { n: [2] }, "data");
  subtest("inner", () => todo("later", () => fail("why", "one line")));
  skip("no network"); builder.todoSkip("hangs"); diag("loose");
  doneTesting();`;
const run = runJs(script, { env });
const parsed = parseTap(run.stdout);
like(
  run.stdout,
  /^TAP version 14\nok 1 - a \\# b\nnot ok 2 - data\n {2}---\n {2}message: \|2-\n {13}got: \{ n: 1 \}\n/,
  "its start",
);
is(
  run.stdout.slice(run.stdout.indexOf("  at:")),
  lines(
    ...[
      "  at:",
      '    file: "script.mjs"',
      "    line: 2",
      "  actual:",
      "    n: 1",
      "  expected:",
      "    n:",
      "      - 2",
      "  ...",
    ],
    ...["# Subtest: inner", "    not ok 1 - why # TODO later", "      ---", '      message: "one line"'],
    ...[
      "      at:",
      '        file: "script.mjs"',
      "        line: 3",
      "      ...",
      "    1..1",
      "ok 3 - inner",
    ],
    ...["ok 4 # skip no network", "not ok 5 # TODO & SKIP hangs", "1..5"],
  ),
  "and the rest",
);
is(
  [run.stderr, run.exitCode],
  [lines("# loose", "# Looks like you failed 1 test of 5."), 1],
  "the block replaces the comments",
);
is([parsed.version, parsed.problems], [14, []], "our parser finds no problem");
is(
  complete(theirs(run.stdout)).failures.map(({ name }) => name),
  ["data"],
  "nor does tap-parser",
);
is(asserts(theirs(run.stdout))[1].diag, parsed.tests[1].yaml, "both read one block");
is(
  runJs(script, { env: { ...env, HARNESS_ACTIVE: "1" } }),
  { ...run, stderr: runJs(script, { env: { HARNESS_ACTIVE: "1" } }).stderr },
  "a harness, which shows no YAML, gets the comments too",
);
is(runJs(`builder.tapVersion(14); ${script}`), run, "the method does what the variable does");
is(runJs(`diag("first");`, { env }).stdout, "TAP version 14\n", "the version precedes a diagnostic");
is(
  runJs(`createBuilder().ok(1);`, { env }).stdout,
  "TAP version 14\nok 1\n",
  "createBuilder reads the variable",
);
is(
  runJs(`ok(1); doneTesting();`, { env: { PROOFMARK_TAP: "12" } }).stdout,
  "ok 1\n1..1\n",
  "12 is the default",
);

is(
  runJs(
    `testOut("not ok 1 - a"); testFail(0); testDiag("why"); fail("a", "why"); testTest("declared");
    expectOutput(() => pass(), { out: "ok 1" }, "scoped"); doneTesting();`,
    { env },
  ),
  { stdout: lines("TAP version 14", "ok 1 - declared", "ok 2 - scoped", "1..2"), stderr: "", exitCode: 0 },
  "declarations see what they see in TAP 12",
);

like(
  runJs(`ok(1);`, { env: { PROOFMARK_TAP: "15" } }).stderr,
  /PROOFMARK_TAP must be 12 or 14, but got '15'\./,
  "no other version",
);
refuses(() => builder.tapVersion("14"), "The TAP version must be 12 or 14, but got '14'.");
refuses(() => {
  const { own } = recorded();
  own.note("begun");
  own.tapVersion(12);
  own.tapVersion(14);
}, "The TAP version cannot change once a line is written. Set it first.");

// Whatever could end a block, forge a line, or mean something else to YAML.
const piece = fc.oneof(
  fc.constantFrom(..."\n \n \t # \\ : - { } ' \" \r \x85 \u2028 \ufeff \0 \ud800 é 😀".split(" "), " ", "  "),
  fc.constantFrom(
    "...",
    "---",
    "not ok 9",
    "Bail out!",
    "# TODO",
    "null",
    "1n",
    "1e3",
    "2020-01-01",
    "<<",
    "__proto__",
    "!x",
    "a",
  ),
);
const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));

const readsBack = fc.check(
  fc.property(text, text, fc.boolean(), (name, diag, pass) => {
    const { own, printed } = recorded({ tapVersion: 14 });
    own.ok(pass, name, `${diag}\n`);
    const at = { file: "t/assertions/builder/tap14.t.js", line: lineNum(-1) };
    own.doneTesting();
    const [events, ours] = [theirs(printed.text), parseTap(printed.text)];
    const read = [
      ...asserts(events).map((t) => [t.ok, t.name, t.diag, t.todo]),
      ...ours.tests.map((t) => [t.ok, t.name, t.yaml, t.type]),
    ];
    const expected = [pass, name, pass ? "" : diag, pass ? undefined : at, false];
    return (
      read.length === 2 &&
      complete(events).ok === pass &&
      ours.problems.length === 0 &&
      read.every(([ok, name, yaml, todo]) =>
        isDeepStrictEqual([ok, yaml?.name ?? name, yaml?.message ?? "", yaml?.at, !!todo], expected),
      )
    );
  }),
  { seed: 14, numRuns: Number(process.env.RUNS ?? 400) },
);
is(readsBack.counterexample, null, "both parsers read any name and message back unchanged");

const reasonsRead = fc.check(
  fc.property(text, (why) => {
    const { own, printed } = recorded({ tapVersion: 14 });
    todo(why, () => own.ok(false, "n"));
    own.skip(why);
    own.doneTesting();
    const [events, ours] = [theirs(printed.text), parseTap(printed.text)];
    const read = [
      ...asserts(events).map(({ diag, todo, skip }) => diag?.reason ?? (todo || skip)),
      ...ours.tests.map(({ yaml, reason }) => yaml?.reason ?? (reason || true)),
    ];
    return complete(events).ok && ours.ok && isDeepStrictEqual(read, Array(4).fill(why || true));
  }),
  { seed: 14, numRuns: Number(process.env.RUNS ?? 200) },
);
is(reasonsRead.counterexample, null, "and any reason");

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom(null, true, 0, -1.5, 1e21, 5e-324),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));
const values = fc.sample(value, { seed: 14, numRuns: Number(process.env.RUNS ?? 300) });
const source = `for (const value of JSON.parse(${JSON.stringify(JSON.stringify(values))})) context().ok(0, "v", "", { actual: value, expected: 1 });`;
for (const encoding of ["utf8", "ascii"]) {
  const { stdout } = runJs(`setEncoding("${encoding}"); ${source}`, { env });
  is(
    asserts(theirs(stdout)).map(({ diag }) => diag?.actual),
    values,
    `tap-parser reads any data back, in ${encoding}`,
  );
  is(
    parseTap(stdout).tests.map(({ yaml }) => yaml?.actual),
    values,
    "and so do we",
  );
}

const awkward = {
  undefined: "undefined",
  NaN: "NaN",
  "-0": "-0",
  "1n": "1n",
  "new Map([[1, 2]])": "Map(1) { 1 => 2 }",
  "new (class A {})()": "A {}",
  "Object.create(null)": "[Object: null prototype] {}",
  "[1, , 3]": "[ 1, <1 empty item>, 3 ]",
  "Object.assign([, 1], { a: 1 })": "[ <1 empty item>, 1, a: 1 ]",
  "{ get a() { throw 1; } }": "{ a: [Getter] }",
  "{ a: undefined }": "{ a: undefined }",
  "((a) => (a.a = a))({})": "<ref *1> { a: [Circular *1] }",
};
const shown = runJs(
  `for (const value of [${Object.keys(awkward)}]) context().ok(0, "v", "", { actual: value, expected: "x" });`,
  { env },
);
is(
  parseTap(shown.stdout).tests.map(({ yaml }) => [yaml.actual, yaml.expected]),
  Object.values(awkward).map((printed) => [printed, "'x'"]),
  "where one value is not plain data, both are written as JavaScript prints them",
);

const huge = runJs(
  `const text = "\\0".repeat(2e6); todo("large", () => [context().ok(0, "t", text, { actual: text, expected: text }), is(Array(1e6).fill(1), [])]); doneTesting();`,
  { env },
);
ok(parseTap(huge.stdout).ok && huge.stdout.length < 1e6, "a huge failure stays within the parser's limits");

doneTesting();
