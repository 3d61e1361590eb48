import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { needPerl } from "../support/perl.js";
import { askPerl, askTapParser, outline, produce } from "./peers.js";
import { tap } from "./support.js";

needPerl();

for (const failing of [false, true]) {
  const mark = failing ? "!" : "";
  const text = produce(["perl", "t/tap/fixtures/test-more.pl"], failing);
  const { ok, tests } = parseTap(text);
  const title = `Test::More, ${failing ? "failing" : "passing"}`;
  is(outline(tests), `passes #skip unfinished#todo #todo_skip outer${mark}(compares${mark})`, title);
  is([ok, tests.length], askPerl(text), `${title}: TAP::Parser agrees`);
  is([ok, tests.length], askTapParser(text), `${title}: tap-parser agrees`);
}

// The table in docs/reference/tap.md: a stream, and whether it passes here, in tap-parser and in Perl.
const DIFFERENCES = [
  ["hello", false, true, false],
  ["1..1|ok|1..1", false, true, false],
  ["1..2|ok 2|ok 1", true, true, false],
  ["1..1|not ok 1 # SKIP", true, true, false],
  ["1..1|    1..1|    not ok|ok", false, false, true],
  ["1..1|not ok 1 - page#todo", false, false, true],
  ["1..1|not ok 1 - bug #12 # TODO", true, false, false],
];
for (const [lines, ...verdicts] of DIFFERENCES) {
  const text = tap(lines);
  is([parseTap(text).ok, askTapParser(text)[0], askPerl(text)[0]], verdicts, `they differ on ${lines}`);
}

doneTesting();
