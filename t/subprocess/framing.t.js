// Exactly which lines frame a run, and so need no declaration. Each output is judged whole, by one cheap child.
import { doneTesting, is, runTests, testscriptOk } from "proofmark";
import { mismatch, NO_PLAN, rejects, verbatim } from "./support.js";

/** Lines that start with "+" must be the ones that the report calls undeclared. */
async function frames(name, lines, ...want) {
  const output = lines.map((line) => line.replace(/^\+/, "")).join("\n");
  const { results } = await runTests(() =>
    testscriptOk(output, 1, "", verbatim(["pass", undefined, ...want])),
  );
  const marked = results[0].diag.match(/^[-+] .*/gm) ?? [];
  is(
    marked,
    lines.filter((line) => line.startsWith("+")).map((line) => `+ ${line.slice(1)}`),
    name,
  );
}

await frames("summaries", [
  ...[
    "ok",
    "1..1",
    NO_PLAN,
    "# Looks like you failed 1 test of 1.",
    "# Looks like you failed 12 tests of 34.",
  ],
  ...["# { total: 12 }", "# { total: 1, pass: 12, fail: 0 }", "# time=12s", "# time=1.5ms"],
  ...[
    "+# Looks like you failed a test of 1.",
    "+# { total: 1, a }",
    "+# time=ms",
    "+time=1ms",
    "+# at time=1ms",
  ],
]);
await frames("tallies", [
  ...[
    "ok",
    "1..1",
    "+# no tests 1",
    "+# pass 1",
    "+# tests 1 more",
    "+# pass 2",
    "# tests 12",
    "# suites  12",
  ],
  ...[
    "# pass 1",
    "# fail 0",
    "# cancelled 0",
    "# skip 0",
    "# skipped 0",
    "# todo 0",
    "# duration_ms 1.25",
    "# ok",
  ],
  ...["+# not ok", "+# ok then", "+# pass", "+# pass many"],
]);
await frames("a pragma", ["TAP version 14", "pragma +strict", "ok", "1..1"]);
await frames("a count that ends the output is no tally", ["ok", "+# pass 1", "+# tests 1"]);
await frames("nor are tallies before the last result", ["+# tests 1", "+# pass 1", "+# time=1ms", "ok"]);
await frames("a subtest's own frame", [
  ...[
    "# Subtest: a",
    "    # Subtest: b",
    "        ok",
    "        1..1",
    "    ok",
    "    # time=1ms",
    "+    # said",
  ],
  ...["+    noise", "    1..1", "ok"],
]);
await frames("a subtest that begins with its plan", ["    1..1", "+    # said", "    ok", "ok"]);
await frames("indented lines that begin no subtest", ["ok", "+    # time=1ms!", "+    noise", "1..1"]);
await frames("a brace below a YAML block", [
  "ok",
  "  ---",
  "  a: 1",
  "  ...",
  "{",
  "    ok",
  "    1..1",
  "}",
]);
await frames("two YAML blocks, with space after their marks", [
  ...[
    "    ok",
    "      ---  ",
    "      a: 1",
    "      ...",
    "    1..1",
    "ok",
    "  ---",
    "+noise",
    "  a: 1",
    "  ...  ",
  ],
]);
await frames("a block without an end, after one with", [
  "    ok",
  "      ---",
  "      ...",
  "    1..1",
  "ok",
  "+  ---",
  "+  a: 1",
]);
await frames(
  "a subtest's lines are declared after its result",
  ["    ok", "    # a", "    1..1", "ok", "# b"],
  "# a",
  "# b",
);
await frames(
  "also those of a subtest in braces",
  ["ok {", "    ok", "    # a", "    1..1", "}", "# b"],
  "    # a",
  "# b",
);

await frames("a brace that closes nothing ends no subtest", ["    ok", "+}", "    ok", "    1..2", "ok"]);
await frames("noise before a subtest is no part of it", ["+    # time=1ms", "    ok", "    1..1", "ok"]);

const A = ["pass", "a"];
const TAKEN = "  ok 1 - a  <- wantTest('pass', 'a') at want[0]";
await rejects("ok 1 - a\n# x\n", 1, mismatch([TAKEN, "+ # x"]), "a final newline makes no line", verbatim(A));
await rejects(
  "TAP version 14\n1..1\nok 1 - a\n  ---\n  b: 1\n  ...\n# c\n# d",
  1,
  mismatch([
    ...[
      "  TAP version 14",
      "  1..1",
      TAKEN,
      "    ---",
      "    b: 1    <- /b/",
      "    ...",
      "  # c       <- declared",
    ],
    ...["- # e       <- declared", "+ # d"],
  ]),
  "every line is shown in its place, framing too",
  verbatim([...A, /b/, "# c", "# e"]),
);
await rejects(
  "1..1\nok 1 - a",
  1,
  mismatch(["  1..1", TAKEN, "- 1..1      <- declared"]),
  "no declaration takes a line above the first result",
  verbatim([...A, "1..1"]),
);
const [wide, wider] = ["w".repeat(50), `# ${"w".repeat(200)}`];
await rejects(
  `ok 1 - ${wide}\n# a\n# ${wide}${wide}`,
  1,
  mismatch([
    `  ok 1 - ${wide}  <- wantTest('pass', /w/) at want[0]`,
    `  ${"# a".padEnd(44)}  <- /a/`,
    `+ # ${wide}${wide}`,
  ]),
  "a wide line does not push every note away",
  verbatim(["pass", /w/, "/a/"]),
);
const rowsOf = async (output, ...want) =>
  (await runTests(() => testscriptOk(output, 1, "", verbatim([...A, ...want])))).results[0].diag
    .match(/^[-+] .*/gm)
    .map((row) => row.replace(/ +<- .*/, ""));
is(
  (await rowsOf(`ok 1 - a\n${wider}X`, `${wider}Y`)).map((row) => row.at(-1)),
  ["Y", "X"],
  "two long lines are cut where they differ",
);
is(
  await rowsOf("ok 1 - a\n# b ", "# b", "# b "),
  ["- # b"],
  "a line that another declaration took is not compared",
);
is(await rowsOf("ok 1 - a\n# b\n# b ", "# b"), ["+ # b "], "nor is a declaration that took another line");
is(
  await rowsOf("ok 1 - a\n# c", "# b b", "# b  b"),
  ["- # b b", "- # b  b", "+ # c"],
  "nor two declarations",
);
is(await rowsOf("ok 1 - a\n# b\n# b "), ["+ # b", "+ # b "], "nor two lines");

await testscriptOk(
  "ok 1 - a\n# b\n# c\n# d\n# e",
  1,
  "a name or a line may hold several",
  verbatim(["pass", "a\r\nb\nc", "# d\n# e"]),
);
await testscriptOk("ok 1 - a\n# b", 1, "a RegExp for a name", verbatim(["pass", /^a$/, "/^# b$/"]));
await rejects(
  "ok 1 - a",
  1,
  "The script's output is not what it declared.\ndiff (- expected, + got):\n+ ok 1 - a\n" +
    'Nothing was declared. Call wantTest in the script, or give the option "want".',
  "nothing declared",
  { command: ["cat"] },
);
await rejects(
  `1..1\nok 1 - a${"\n1..1".repeat(9)}`,
  1,
  (diag) => diag.split("\n").length === 5,
  "only five faults of TAP are listed",
  verbatim(A),
);
await testscriptOk(
  "    1..2\n    ok\n    ok\nok 1 - a",
  1,
  "a subtest's plan is not the script's",
  verbatim(A),
);

doneTesting();
