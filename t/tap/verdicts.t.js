import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { kinds, read, verdict } from "./support.js";

const VERDICTS = [
  ["a plan first", "1..2|ok 1|ok 2", "pass"],
  ["a plan last", "ok|ok|1..2|# done", "pass"],
  ["skipping everything", "1..0 # SKIP", "pass"],
  ["any order", "1..4|ok 2|ok 4|ok 1|ok 3", "pass"],
  ["failing TODOs and skips", "1..2|not ok # TODO|not ok # SKIP", "pass"],
  ["noise", "hello|1..1||ok|  bye", "pass"],
  ["a failure", "1..2|not ok|ok", "fail"],
  ["only noise", "hello|world", "fail no-plan@2"],
  ["no plan", "ok", "fail no-plan@1"],
  ["too few", "1..2|ok", "fail wrong-count@1"],
  ["too many", "1..1|ok|ok", "fail wrong-count@1 number-out-of-range@3"],
  ["a result after skipping everything", "1..0|ok", "fail wrong-count@1 number-out-of-range@2"],
  ["two plans", "1..1|ok|1..1", "fail extra-plan@3"],
  ["a plan in the middle", "ok|1..3|ok|ok", "fail misplaced-plan@2"],
  ["a number beyond a first plan", "1..2|ok 3|ok 3", "fail number-out-of-range@2 number-out-of-range@3"],
  ["a number beyond a last plan", "ok 1|ok 4|ok 2|1..3", "fail number-out-of-range@2"],
  ["number 0", "1..1|ok 0", "fail number-out-of-range@2"],
  ["a number twice", "1..2|ok 1|ok 1", "fail duplicate-number@3"],
  ["a number twice, out of order", "1..3|ok 2|ok 1|ok 2", "fail duplicate-number@4"],
  ["a bail-out explains what is missing", "1..9|ok|Bail out!", "fail bail-out@3"],
  ["a bail-out after a whole run", "1..1|ok|Bail out!|Bail out!", "fail bail-out@3"],
  ["strict, with only TAP", "pragma +strict|pragma +other|1..1||# a|ok|  ---|  a: 1|  ...", "pass"],
  ["strict, with noise", "noise|pragma +strict|1..0|noise", "fail not-tap@4"],
  ["strict, turned off", "pragma +strict|pragma -strict|1..0|noise", "pass"],
  ["another pragma", "pragma +other|1..0|noise", "pass"],
  ["strict, with a late version", "pragma +strict|1..0|TAP version 14", "fail not-tap@3"],
];
for (const [name, lines, expected] of VERDICTS) is(verdict(lines), expected, name);

const descending = Array.from({ length: 100 }, (_, index) => `ok ${100 - index}`).join("|");
is(verdict(`1..100|${descending}`), "pass", "a hundred results in reverse");
is(verdict(`1..101|${descending}|ok 61`), "fail duplicate-number@102", "and one of them again");

const MESSAGES = [
  ["ok", 'The stream ends without a plan ("1..N").'],
  ["1..1", "Planned 1 test but ran 0."],
  ["#|1..0|1..0", "There is already a plan, on line 2."],
  ["ok|1..2|ok", "The plan must come before all results or after them, but one follows on line 3."],
  ["1..1|ok 7", "Result 7 is outside the plan 1..1."],
  ["1..1|ok 0", "Results are numbered from 1, but this one is number 0."],
  ["1..2|ok 2|ok 2", "There is already a result with number 2."],
  ["Bail out!", "Bailed out."],
  ["Bail out! no disk", "Bailed out: no disk"],
  ["pragma +strict|1..0|hello", "Under pragma +strict, 'hello' is not allowed here."],
  ["pragma +strict|1..1|ok|  ---|  [|  ...", "Under pragma +strict, a YAML block must be valid YAML."],
  ["pragma +strict|1..1|ok|  ---", 'Under pragma +strict, a YAML block must end with "...".'],
  ["1..1|    1..2|    not ok|    not ok|ok", "This result says ok, but its subtest fails on line 3."],
  ["1..1|# Subtest|    ok|ok", "The subtest that ends here has no plan."],
  ["1..0|# Subtest|    1..1", "A subtest has not passed, and no result sums it up."],
];
for (const [lines, message] of MESSAGES) {
  is(
    read(lines).problems.map((problem) => problem.message),
    [message],
    message,
  );
}

is(
  parseTap(""),
  {
    ok: false,
    version: 12,
    plan: undefined,
    tests: [],
    counts: { total: 0, pass: 0, fail: 0, skip: 0, todo: 0 },
    bailOut: undefined,
    problems: [{ code: "no-plan", line: 1, message: "The stream is empty: it has no plan and no results." }],
  },
  "an empty stream fails",
);
is(kinds("Bail out!|ok|# a||1..1"), "bailout0 unknown0 comment0 blank0 unknown0", "a bail-out ends the TAP");

doneTesting();
