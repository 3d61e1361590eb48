// Which lines need a declaration, and which declaration takes which line.
import { doneTesting, testscriptOk } from "proofmark";
import { mismatch, NO_PLAN, rejects, verbatim } from "./support.js";

const LINES = {
  pass: "ok 1 - a",
  fail: "not ok 1 - a",
  skip: "ok 1 # SKIP a",
  todo: "not ok 1 - a # TODO",
  todo_pass: "ok 1 - a # TODO",
  todo_skip: "not ok 1 # TODO & SKIP a",
};
for (const kind of Object.keys(LINES)) {
  for (const [actual, line] of Object.entries(LINES)) {
    const diag = mismatch([`- wantTest('${kind}', 'a')  <- at want[0]`, `+ ${line}`]);
    if (kind === actual) await testscriptOk(line, 1, `${kind} takes ${line}`, verbatim([kind, "a"]));
    else await rejects(line, 1, diag, `${kind} does not take ${actual}`, verbatim([kind, "a"]));
  }
}

const A = ["pass", "a"];
const YAML = "  ---\n  got: 1\n  ...";

// what it shows, the output, the declaration
const ACCEPTED = [
  ["a version, a plan, a pragma and blank lines", "TAP version 14\npragma +strict\n1..1\n\nok 1 - a\n", A],
  ["CRLF and colour", "\x1b[32mok\x1b[0m 1 - a\r\n# x\r\n", [...A, "# x"]],
  ["space around a name", "ok 1 -  a ", ["pass", " a"]],
  ["a global RegExp, twice", "ok 1 - a\n# x\n# x", [...A, ...Array(2).fill(/x/g)]],
  ["a declared stray line and blank line", "ok 1 - a\n\nhello", [...A, "", "hello"]],
  ["an undeclared YAML block", `ok 1 - a\n${YAML}`, A],
  ["a line of YAML, with or without its indentation", `ok 1 - a\n${YAML}`, [...A, "  ---", "got: 1"]],
  ["a pattern that YAML could have used up", `ok 1 - a\n${YAML}\n# got`, [...A, /got/]],
  ["a subtest", "# Subtest: a\n    ok 1 - in\n    1..1\nok 1 - a", A],
  ["a subtest without a title", "    1..1\n    ok 1 - in\nok 1 - a", [...A, "1..1", "ok 1 - in"]],
  ["a subtest in braces", "ok 1 - a {\n    ok 1 - in\n    # x\n    1..1\n}", [...A, "ok 1 - in", "# x"]],
  ["tallies", "ok 1 - a\n1..1\n# tests 1\n# pass  1\n\n# ok", A],
  ["node-tap's summary", "ok 1 - a\n1..1\n# { total: 1, pass: 1 }\n# time=12.5ms", A],
  ["a declared bail-out", "ok 1 - a\nBail out! stop", [...A, "Bail out! stop"]],
];
for (const [name, output, want] of ACCEPTED) await testscriptOk(output, 1, name, verbatim(want));

// what it shows, the output, the declaration, the rows of the diff that are marked
const REJECTED = [
  ["another name", "ok 1 - ab", A, "- wantTest('pass', 'a')", "+ ok 1 - ab"],
  ["a name that is not declared", "ok 1 - a", ["pass"], "- wantTest('pass')", "+ ok 1 - a"],
  ["a name that the RegExp misses", "ok 1 - a", ["pass", /b/], "- wantTest('pass', /b/)", "+ ok 1 - a"],
  ["a name is no /pattern/", "ok 1 - a", ["pass", "/a/"], "- wantTest('pass', '/a/')", "+ ok 1 - a"],
  ["a diagnostic", "ok 1 - a\n# x", A, "+ # x"],
  ["a stray line", "ok 1 - a\nhello", A, "+ hello"],
  ["a line before the first result", "# x\nok 1 - a", [...A, "# x"], "+ # x", "- # x"],
  ["a missing line", "ok 1 - a", [...A, /x/], "- /x/"],
  ["a line without its #", "ok 1 - a\n# x", [...A, "x"], "- x", "+ # x"],
  ["a line twice", "ok 1 - a\n# x\n# x", [...A, "# x"], "+ # x"],
  ["white space, made visible", "ok 1 - a\n# x ", [...A, "# x"], "- # x", "+ # x\\x20"],
  ["indentation outside a subtest", "ok 1 - a\n  # x", [...A, "# x"], "- # x", "+ \\x20\\x20# x"],
  ["a wrong line of YAML", `ok 1 - a\n${YAML}`, [...A, "got: 2"], "- got: 2"],
  ["YAML without an end", "ok 1 - a\n  ---\n  got: 1", A, "+   ---", "+   got: 1"],
  ["a diagnostic in a subtest", "    ok 1\n    # x\n    1..1\nok 1 - a", A, "+     # x"],
  ["a subtest that nothing sums up", "ok 1 - a\n    ok 1\n    1..1", A, "+     ok 1"],
  ["a title without a subtest", "ok 1 - a\n# Subtest: b", A, "+ # Subtest: b"],
  ["a lone tally", "ok 1 - a\n# tests 1\n# x\n# ok", [...A, "# x"], "+ # tests 1", "+ # ok"],
  ["a tally before the tallies", "ok 1 - a\n# ok\n# tests 1\n# pass 1\n# x", A, "+ # ok", "+ # x"],
  ["a summary before the end", `${NO_PLAN}\nok 1 - a`, A, `+ ${NO_PLAN}`],
  ["more than a summary", "ok 1 - a\n# time=1ms!\n# a time=1ms", A, "+ # time=1ms!", "+ # a time=1ms"],
  ["a bail-out", "ok 1 - a\nBail out! stop", A, "+ Bail out! stop"],
];
for (const [name, output, want, ...rows] of REJECTED) {
  const marked = (diag) => diag.match(/^[-+] .*/gm).map((row) => row.replace(/ +<- .*/, ""));
  await rejects(output, 1, (diag) => marked(diag).join("\n") === rows.join("\n"), name, verbatim(want));
}

await rejects(
  "ok 1 - a\nok 2 - b",
  2,
  mismatch(["  ok 1 - a  <- wantTest('pass', 'a') at want[0]", "- /ok/      <- declared", "+ ok 2 - b"]),
  "a pattern for a line cannot take a result",
  verbatim([...A, /ok/]),
);
await rejects(
  "ok 1 - a\n# x1\nok 2 - extra\nok 3 - b",
  2,
  mismatch(
    [
      "  ok 1 - a  <- wantTest('pass', 'a') at want[0]",
      "  # x1      <- /x\\d/",
      "+ ok 2 - extra",
      "  ok 3 - b  <- wantTest('pass', 'b') at want[1]",
    ],
    "The script gave 3 results, but the plan is 2.",
  ),
  "an extra result does not spoil the report on those after it",
  verbatim([...A, /x\d/], ["pass", "b"]),
);

const RULES = "of its output breaks the rules of TAP.";
const FAULTS = [
  ["ok 1 - a", 2, "The script gave 1 result, but the plan is 2."],
  ["1..2\nok 1 - a", 1, `Line 1 ${RULES} Planned 2 tests but ran 1.`],
  ["1..1\nok 1 - a\n1..1", 1, `Line 3 ${RULES} There is already a plan, on line 1.`],
  ["ok 7 - a", 1, `Line 1 ${RULES} Result 7 is outside the plan 1..1.`],
  [
    "    not ok 1\n    1..1\nok 1 - a",
    1,
    `Line 3 ${RULES} This result says ok, but its subtest fails on line 1.`,
  ],
];
for (const [output, plan, diag] of FAULTS) await rejects(output, plan, diag, diag, verbatim(A));

doneTesting();
