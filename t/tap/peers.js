import { spawnSync } from "node:child_process";
import { Parser } from "tap-parser";

/** What a real producer prints for its fixture, in which the test "compares" passes or fails. */
export function produce([command, ...args], failing) {
  const env = { PATH: process.env.PATH, FAIL: failing ? "1" : "" };
  return spawnSync(command, args, { env, encoding: "utf8", timeout: 60_000 }).stdout;
}

/** The verdict and the number of top-level results, according to tap-parser. */
export function askTapParser(text) {
  const { ok, count } = new Parser().end(text).results;
  return [ok, count];
}

/** The same, according to Perl's TAP::Parser. */
export function askPerl(input) {
  const script = `my $p = TAP::Parser->new({ tap => join "", <STDIN> }); $p->run;
    printf "[%s,%d]", $p->has_problems ? "false" : "true", $p->tests_run`;
  return JSON.parse(spawnSync("perl", ["-MTAP::Parser", "-e", script], { input, timeout: 60_000 }).stdout);
}

/** Each result as its name, its directive and a `!` if it fails, with its subtests in brackets. */
export function outline(tests) {
  const one = ({ ok, name, type, subtests }) =>
    `${name}${type && `#${type}`}${ok ? "" : "!"}${subtests ? `(${outline(subtests)})` : ""}`;
  return tests.map(one).join(" ");
}
