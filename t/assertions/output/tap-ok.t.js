import { checkTest, doneTesting, like, runTests, tapOk } from "proofmark";
import { refuses } from "../../support/refuses.js";

const MIXED = `TAP version 14
ok 1 - a
not ok 2 - b
  ---
  got: 1
  ...
# a comment

ok 3 # SKIP no network
not ok 4 # TODO later
not ok 5 # TODO & SKIP much later
# Subtest: inner
    ok 1
    ok 2
    1..2
ok 6 - inner
1..6
`;
const COUNTS = { pass: 2, fail: 1, skip: 1, todo: 2 };
const passes = (text, counts, name) =>
  checkTest(() => tapOk(text, counts, name), { ok: true, name, diag: "" }, name);
const says = (text, counts, lines, name) =>
  checkTest(() => tapOk(text, counts), { ok: false, diag: lines.join("\n") }, name);

passes(MIXED, COUNTS, "every kind, counted at the top level");
passes(Buffer.from(`\uFEFF${MIXED.replaceAll("\n", "\r\n")}`, "utf16le"), COUNTS, "bytes");
passes("1..2\nok 1\nnot ok 2 # TODO\n", undefined, "without counts, a passing stream");
passes("1..0 # SKIP all\n", { pass: 0 }, "no results");

says(
  MIXED,
  { pass: 3 },
  [
    "pass: expected 3, but got 2 (lines 2, 16)",
    "fail: expected 0, but got 1 (line 3)",
    "skip: expected 0, but got 1 (line 9)",
    "todo: expected 0, but got 2 (lines 10, 11)",
  ],
  "kinds that are not named must be zero",
);
says("1..1\nok\n", { pass: 1, fail: 1 }, ["fail: expected 1, but got 0"], "a failure that did not come");
says(
  MIXED,
  undefined,
  [
    "fail: expected 0, but got 1 (line 3)",
    "To expect failures, give the counts, as in { pass: 2, fail: 1 }.",
  ],
  "without counts, no result may fail",
);
says("", undefined, ["line 1: The stream is empty: it has no plan and no results."], "an empty stream");
says(
  "1..3\nok 1\nhello\0\nok 1\n  ---\n  a: [\n  ...\n",
  { pass: 2 },
  [
    "line 1: Planned 3 tests but ran 2.",
    "line 3: This is not TAP: hello\\x00",
    "line 4: There is already a result with number 1.",
    "line 5: This YAML block is invalid or unfinished.",
  ],
  "each problem has its line, in order",
);
says(
  "1..1\nok\n  ---\n  a: 1\n",
  { pass: 1 },
  ["line 3: This YAML block is invalid or unfinished."],
  "open YAML",
);
says("1..1\nBail out! x\nok 1\n", undefined, ["line 2: Bailed out: x"], "a bail-out, and nothing after it");
checkTest(
  () => tapOk("TAP version 14\npragma +strict\n1..1\nhello\nok\n"),
  { ok: false, diag: /^line 4: Under pragma \+strict[^\n]*$/ },
  "a stray line is told once",
);
checkTest(
  () => tapOk("1..1\n    not ok 1\n    1..1\nok 1\n", { pass: 1 }),
  { ok: false, diag: /^line \d: / },
  "a failure hidden in a subtest",
);

const [{ diag }] = runTests(() => tapOk(`1..20000\n${"junk\nok\n".repeat(20_000)}`, { pass: 1 })).results;
like(
  diag,
  /^(line \d+: This is not TAP: junk\n){10}\.\.\. and 19990 more problems\npass: .* \(lines 3, 5, 7, 9, 11, \.\.\.\)$/,
  "the report on 40,000 lines is short",
);

refuses(
  () => tapOk({ stdout: "" }),
  "The text given to tapOk must be a string or a Uint8Array, but got { stdout: '' }.",
);
refuses(
  () => tapOk("", {}),
  "The counts given to tapOk are empty. Leave them out, or write { pass: 0 } for no results.",
);
refuses(() => tapOk("", { passed: 1 }), /unknown key "passed". Known keys: pass, fail, skip, todo\.$/);
refuses(() => tapOk("", "name"), "The counts given to tapOk must be an object, but got 'name'.");
for (const fail of [-1, 1.5, "1", undefined])
  refuses(() => tapOk("", { fail }), /^The count of "fail" must be a whole number of at least 0/);

for (const loose of ["    not ok\n", "    1..1\n    not ok\n", "    1..2\n    ok\n"]) {
  const diag = "line 3: No result sums up the subtest that starts here.";
  checkTest(
    () => tapOk(`1..1\nok\n${loose}`),
    { ok: false, diag },
    `a loose subtest: ${JSON.stringify(loose)}`,
  );
}
checkTest(
  () => tapOk("1..1\n        not ok\nok\n"),
  { ok: false, diag: /^line 2: No result sums up/ },
  "two levels down",
);
tapOk("1..2\n    1..1\n    ok\nok\nok {\n    1..1\n    ok\n}\n", { pass: 2 }, "subtests that are summed up");

doneTesting();
