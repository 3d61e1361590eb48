// The edges of each kind of line: what is one, what only looks like one, and what it says.
import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { kinds, listen, read, tap, verdict } from "./support.js";

const KINDS = {
  plan0: ["1..1", "1..12  ", "1..1#a", "1..1 #"],
  version0: ["TAP version 13", "tap version 14  ", "TAP version 100"],
  pragma0: ["pragma +strict  ", "pragma -a-b"],
  bailout0: ["Bail out!", "BAIL OUT!why"],
  comment0: ["#", "  # a", "\t# a"],
  blank0: ["", " \t"],
  test0: ["ok", "ok#", "ok{", "not ok:", "ok\t1", "not ok 1"],
  unknown0: [
    ...[
      "a 1..1",
      "1..1 a",
      "1..",
      " 1..1",
      "  ok",
      "  not ok",
      "a Bail out!",
      " Bail out!",
      "a ok",
      "a not ok",
    ],
    ...[
      "a TAP version 14",
      "TAP version 14a",
      "TAP version 14 a",
      "TAP version 12",
      "a pragma +a",
      "pragma +a!",
      "pragma +a b",
    ],
    ...["okay", "ok:", "not okay", "a ok 1 b", "{", "}"],
  ],
};
for (const [kind, lines] of Object.entries(KINDS))
  is(
    lines.map(kinds),
    lines.map(() => kind),
    kind,
  );

const plan = (line) => Object.values(read(line).plan).slice(0, 3);
is(plan("1..2"), [2, false, ""], "a plan");
is(plan("1..2 # skip some"), [2, false, "skip some"], "only an empty one skips");
is(plan("1..0"), [0, true, ""], "which needs no word");
is(plan("1..0 #Skipped: no  db "), [0, true, "no  db"], "and loses it");
is(plan("1..0 #   SKIP why"), [0, true, "why"], "after any space");
is(plan("1..0 # must skip"), [0, true, "must skip"], "but only at the start");

// a line, and its number, name, type and reason
const POINTS = [
  ["ok 12 a", 12, "a"],
  ["ok 12 - a b", 12, "a b"],
  ["ok 123456789 a", 123456789, "a"],
  ["ok 1234567890 a", 1234567890, "a"],
  ["ok 1 -", 1, ""],
  ["ok 1 - -a", 1, "-a"],
  ["ok 1 -a", 1, "-a"],
  ["ok 1 -  a", 1, "a"],
  ["ok 1  a", 1, "a"],
  ["ok 1 a ", 1, "a"],
  ["ok 1 a\t", 1, "a"],
  ["ok  \t12\t  - a", 12, "a"],
  ["ok 12a", 1, "12a"],
  ["ok a 2 b", 1, "a 2 b"],
  ["ok 2# SKIP", 2, "", "skip"],
  ["ok 1 a \\\\b \\# c \\d", 1, "a \\b # c \\d"],
  ["ok 1 \\# SKIP", 1, "# SKIP"],
  ["ok 1 \x1b[1ma\x1b[0m", 1, "a"],
  ["ok 1 a\x1b[38;5;1mb\x1b(B", 1, "ab"],
  ["ok 1 a #todo", 1, "a", "todo"],
  ["ok 1 a #   TODO:  b ", 1, "a", "todo", "b"],
  ["ok 1 a # Skipping b", 1, "a", "skip", "b"],
  ["ok 1 a # TODO & SKIP b", 1, "a", "todo_skip", "b"],
  ["ok 1 a # must skip", 1, "a # must skip"],
  ["ok 1 a#SKIP", 1, "a#SKIP"],
  ["ok 1 a #1 # SKIP b", 1, "a #1", "skip", "b"],
  ["ok 1 a #x skip", 1, "a #x skip"],
  ["ok 1 a\\\\# SKIP", 1, "a\\", "skip"],
  ["ok 1 a\\\\\\# SKIP", 1, "a\\# SKIP"],
  ["ok 1 a # time=1.25ms", 1, "a"],
  ["ok 1 a #   time=12s  ", 1, "a"],
  ["ok 1 a # duration_ms 12.5", 1, "a"],
  ["ok 1 a # time=1ms  {  ", 1, "a"],
  ["ok 1 a # time=1ms{", 1, "a"],
  ["ok 1 a # time=1ms b", 1, "a # time=1ms b"],
  ["ok 1 a # time=1ms {b", 1, "a # time=1ms {b"],
  ["ok 1 a # b time=1ms", 1, "a # b time=1ms"],
  ["ok 1 time=1ms", 1, "time=1ms"],
  ["ok 1\tSKIP", 1, "SKIP"],
];
for (const [line, number, name, type = "", reason = ""] of POINTS) {
  const test = { ok: true, actualOk: true, number, name, type, reason, line: 1 };
  is(read(line).tests, [test], JSON.stringify(line).slice(1, -1));
}
is(
  read(
    "ok|not ok|not ok|ok # SKIP|ok # SKIP|ok # SKIP|not ok # TODO|ok # TODO|not ok # TODO & SKIP|ok # TODO",
  ).counts,
  { total: 10, pass: 1, fail: 2, skip: 3, todo: 4 },
  "each result is counted once",
);

const BLOCK = "  ---|  a: 1|  ...";
const braced = (lines) =>
  read(lines).tests.map(({ name, reason, subtests }) => [name, reason, subtests?.length]);
is(braced("ok 1 a {  |    ok|    1..1|}  "), [["a", "", 1]], "a brace ends a name");
is(braced("ok 1 a # TODO b {|}"), [["a", "b", 0]], "or a reason");
is(braced("ok 1 a  { # TODO b|}"), [["a", "b", 0]], "or stands between them");
is(braced("ok 1 {a # TODO b|}"), [["{a", "b", undefined]], "anywhere else it is text");
is(
  braced(`ok 1 a # TODO b|${BLOCK}|{  |    ok|}`),
  [["a", "b", 1]],
  "below a YAML block it has its own line",
);
is(
  kinds(`ok|${BLOCK}|a {|{ a|{|{|a }|} a|}|}`).split(" ").slice(4).join(" "),
  "unknown0 unknown0 brace0 unknown0 unknown0 unknown0 brace0 unknown0",
  "alone",
);
is(kinds(`ok|${BLOCK}|    ok|{`).split(" ").at(-1), "unknown0", "and not once a subtest has begun");
is(kinds("ok|    }|    {"), "test0 unknown0 unknown0", "nor where no subtest is");

const VERDICTS = [
  ["ok 2|ok 2|1..1", "fail number-out-of-range@1 duplicate-number@2 wrong-count@3"],
  ["1..4|ok 1|ok 2|ok 2|ok 1", "fail duplicate-number@4 duplicate-number@5"],
  ["1..3|ok 2|ok 1|ok 2", "fail duplicate-number@4"],
  ["1..3|ok 2|ok 1|ok 3", "pass"],
  ["1..2|pragma +other|noise|ok|ok", "pass"],
  ["1..1|    1..1|pragma +strict|noise|    ok|ok", "pass"],
  ["1..0|    not ok", "pass"],
  ["1..0|# Subtests|    not ok", "pass"],
  ["1..0|# A Subtest|    not ok", "pass"],
  ["1..0|# Subtest|    not ok", "fail subtest-unfinished@3"],
  ["1..0|# Subtest: a|# more||    not ok", "fail subtest-unfinished@5"],
  ["1..1|# Subtest: a|ok|    not ok", "pass"],
  ["1..1|pragma +strict|ok|  ---|  a: 1", "fail not-tap@4"],
];
for (const [lines, expected] of VERDICTS) is(verdict(lines), expected, lines);
is(
  ["TAP version 13|TAP version 14", "ok|TAP version 14", "1..1|TAP version 14", "    TAP version 14"].map(
    (lines) => read(lines).version,
  ),
  [13, 12, 12, 12],
  "only the first line of the stream states its version",
);

const problems = (lines) => read(lines).problems.map(({ message }) => message);
is(problems("1..1|ok 0"), ["Results are numbered from 1, but this one is number 0."], "number 0");
is(problems("1..2|ok 1|ok 1"), ["There is already a result with number 1."], "a number twice");
is(
  problems("ok|1..3|ok|ok"),
  ["The plan must come before all results or after them, but one follows on line 3."],
  "a plan in the midst",
);
is(
  problems("1..0|# Subtest|    not ok"),
  ["A subtest has not passed, and no result sums it up."],
  "an open subtest",
);
is(problems("1..1|# Subtest|    ok|ok"), ["The subtest that ends here has no plan."], "one without a plan");
is([...problems("Bail out!"), ...problems("Bail out! why")], ["Bailed out.", "Bailed out: why"], "bail-outs");
is(problems("ok"), ['The stream ends without a plan ("1..N").'], "no plan");
is(
  parseTap("").problems,
  [{ code: "no-plan", line: 1, message: "The stream is empty: it has no plan and no results." }],
  "nothing",
);
is(
  problems("pragma +strict|1..2|noise|ok|  ---|  [|  ...|ok|  ---"),
  ["'noise' is not allowed here", "a YAML block must be valid YAML", 'a YAML block must end with "..."'].map(
    (why) => `Under pragma +strict, ${why}.`,
  ),
  "under pragma +strict",
);
is(kinds("Bail out!|# a||ok"), "bailout0 comment0 blank0 unknown0", "after a bail-out only comments are TAP");

const raws = (...chunks) =>
  listen(
    chunks.map((bytes) => Buffer.from(bytes)),
    ["line"],
  ).events.map(({ raw }) => raw);
for (const bytes of [
  [255, 97],
  [97, 254],
  [254, 97],
  [97, 255],
  [97, 0, 97, 97],
  [97, 97, 97, 0],
  [0, 0, 97, 0],
  [97, 0, 0, 0],
  [0, 97, 97, 97],
  [97, 97, 0, 97],
  [0, 0, 0, 97],
  [0, 97, 0, 0],
])
  is(raws(bytes), [Buffer.from(bytes).toString()], `bytes ${bytes} are UTF-8`);
is(raws("\ufeff\ufeffa"), ["\ufeffa"], "one byte-order mark is dropped");
is(raws("abcd", [0xc3], [0xa9]), ["abcdé"], "a character may be cut");
is(
  listen(["ok\n", Buffer.from("ok\n", "utf16le")], []).result.counts.total,
  2,
  "bytes are sniffed when the first come",
);
is(
  listen([tap("1..1|ok")], ["plan", "unhandled"]).events.map(({ kind }) => kind),
  ["plan", "test"],
  "what has a listener is handled",
);
is(
  ["a\r", "a\rb", "a\r\r\nb"].map((text) => raws(text, "\nc")),
  [
    ["a", "c"],
    ["a", "b", "c"],
    ["a", "", "b", "c"],
  ],
  "line endings",
);

doneTesting();
