import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { kinds, read, verdict } from "./support.js";

const outline = (tests) =>
  tests
    .map(({ number, name, reason, subtests }) => {
      return `${number}${name}${reason && `#${reason}`}${subtests ? `(${outline(subtests)})` : ""}`;
    })
    .join(" ");

const SHAPES = [
  ["announced", "# Subtest: a|    ok - b|    ok - c|    1..2|ok - a|ok - d|1..2", "1a(1b 2c) 2d"],
  ["announced inside", "    # Subtest: a|    1..1|    ok - b|ok - a|1..1", "1a(1b)"],
  ["bare, two levels at once", "        ok - c|        1..1|    ok - b|    1..1|ok - a|1..1", "1a(1b(1c))"],
  ["skipped whole", "    1..0 # SKIP|ok - a|1..1", "1a()"],
  ["under another name", "# Subtest: x|    1..0|ok - a|1..1", "1a()"],
  ["in braces", "ok - a {|    ok - b {|        1..0|    }|    1..1|} |ok - c|1..2", "1a(1b()) 2c"],
  ["in empty braces", "ok - a { |}|1..1", "1a()"],
  ["in braces after a directive", "ok - a # TODO why {|    1..0|}|1..1", "1a#why()"],
  ["in braces before a directive", "ok - a { # TODO why|    1..0|}|1..1", "1a#why()"],
  ["in braces after a time", "ok - a # time=1ms {|    1..0|}|1..1", "1a()"],
  ["in braces below YAML", "ok - a|  ---|  b: 1|  ...|{|    1..1|    ok - c|}|1..1", "1a(1c)"],
  ["after a name that ends in a brace", "ok - a {|    1..0|ok - b|1..2", "1a { 2b()"],
  ["not a logged object", "ok - a|{|  b: 1|}|1..1", "1a"],
  ["not after a brace within a name", "ok - a { b|}|1..1", "1a { b"],
  ["not left unfinished", "1..1|ok - a|    ok - b", "1a"],
];
for (const [name, lines, expected] of SHAPES) {
  is([verdict(lines), outline(read(lines).tests)], ["pass", expected], `a subtest: ${name}`);
}

const VERDICTS = [
  ["ok cannot hide a failure", "    not ok|    1..1|ok|1..1", "fail subtest-failed@3"],
  ["nor in braces", "ok {|    not ok|    1..1|}|1..1", "fail subtest-failed@1"],
  ["nor two levels down", "        not ok|    ok|ok|1..1", "fail subtest-failed@2"],
  ["nor a wrong count", "    1..2|    ok|ok|1..1", "fail wrong-count@1"],
  ["nor a missing plan", "# Subtest: a|    ok|ok|1..1", "fail no-plan@3"],
  ["nor a missing plan in braces", "ok {|    ok|}|1..1", "fail no-plan@3"],
  ["not ok needs no further problem", "    1..2|    not ok|not ok|1..1", "fail"],
  ["not ok counts though all within passed", "    1..1|    ok|not ok|1..1", "fail"],
  ["a TODO excuses its subtest", "    1..2|    not ok|ok # TODO|1..1", "pass"],
  ["an indented ok may be noise", "    ok then|ok|1..1", "pass"],
  ["but not under strict", "pragma +strict|    ok then|ok|1..1", "fail no-plan@3"],
  ["other comments announce nothing", "# Subtests|# A Subtest|    ok then|ok|1..1", "pass"],
  ["an announcement lasts past comments", "# Subtest|# a||    ok|ok|1..1", "fail no-plan@5"],
  ["but not past a result", "# Subtest: a|ok - a|    ok then|ok|1..2", "pass"],
  ["a subtest with no results needs no plan", "# Subtest|    pragma +a|ok|1..1", "pass"],
  ["cut off while failing", "1..1|ok|# Subtest|    1..1|    not ok", "fail subtest-unfinished@5"],
  ["cut off in braces", "1..1|ok {|    1..2|    ok", "fail subtest-unfinished@4"],
  ["cut off after passing", "1..1|ok|# Subtest|    1..1|    ok", "pass"],
  ["cut off, and never announced", "1..1|ok|    not ok", "pass"],
  ["the same under strict", "pragma +strict|1..1|ok|    not ok", "fail subtest-unfinished@4"],
  ["cut off by its grandparent", "1..1|    # Subtest|        not ok|ok", "fail subtest-unfinished@4"],
  ["a plan within a subtest is not the parent's", "    1..0|1..1|ok", "fail no-plan@3"],
  ["nor later on", "    1..0|1..1|ok|    ok", "fail no-plan@4"],
  ["unless that subtest was noise", "ok|    ok then|1..1", "pass"],
  ["a bail-out at any depth", "1..1|ok|        Bail out!", "fail bail-out@3"],
  ["strict is inherited", "pragma +strict|1..1|    1..0|    noise|not ok # TODO", "fail not-tap@4"],
  ["and may be turned off inside", "pragma +strict|1..1|    pragma -strict|    1..0|    noise|ok", "pass"],
  ["strict inside holds inside", "1..1|    pragma +strict|    1..0|    noise|ok", "fail not-tap@4"],
  ["and not outside", "1..1|    pragma +strict|    1..0|noise|ok|noise", "pass"],
  ["a pragma of the parent's amid a subtest", "1..1|    1..0|pragma +strict|ok|noise", "pass"],
];
for (const [name, lines, expected] of VERDICTS) is(verdict(lines), expected, name);

is(
  kinds("ok {|    ok|        noise|    # a|1..1|    }|}|}|    noise"),
  "test0 test1 unknown1 comment1 unknown0 unknown1 brace0 unknown0 unknown0",
  "noise is no deeper than the open subtest, and a brace closes once",
);
is(
  kinds("ok|  ---|  ...|    {|{|{|}"),
  "test0 yaml0 yaml0 unknown0 brace0 unknown0 brace0",
  "a brace opens once, at the depth of its result",
);

is(
  parseTap("1..1\nok 1 - a name { # TODO why\n    1..0\n}\n").tests[0].name,
  "a name",
  "a brace before the directive is no part of the name",
);

doneTesting();
