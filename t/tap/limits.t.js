import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";
import { kinds, listen, read, verdict } from "./support.js";

const block = (yaml) => `1..1|ok|  ---|  ${yaml}|  ...`;
const levels = (depth) => Array.from({ length: depth + 1 }, (_, at) => `${"    ".repeat(depth - at)}ok`);

// name, the limit, a stream of a given size, and the line that is refused
const EDGES = [
  ["line length", 10_000_000, (size) => `1..0|${"#".repeat(size)}`, 2],
  ["subtest depth", 100, (size) => `1..1|${levels(size).join("|")}`, 2],
  ["YAML length", 1_000_000, (size) => block("a".repeat(size - 1)), 3],
  ["YAML tokens", 100_000, (size) => block(`[]${"|  ".repeat(size - 4)}`), 3],
  ["YAML depth", 100, (size) => block(`${"[".repeat(size)}a${"]".repeat(size)}`), 3],
  ["YAML aliases", 1000, (size) => block(`[&a 1${", *a".repeat(size)}]`), 3],
  [
    "YAML expansion",
    10_000_000,
    (size) => block(`[&a ${"a".repeat(99_999)}${", *a".repeat(99)}, { ${"k".repeat(size - 9_999_903)}: 1 }]`),
    3,
  ],
];
for (const [name, limit, stream, line] of EDGES) {
  is(verdict(stream(limit)), "pass", `${name} at the limit`);
  is(verdict(stream(limit + 1)), `fail limit@${line}`, `${name} just past it`);
}

const codes = (count) => parseTap("1..0\n".repeat(count + 1)).problems.map(({ code }) => code);
is(codes(1000), Array(1000).fill("extra-plan"), "problems at the limit");
is(codes(1002), [...Array(1000).fill("extra-plan"), "limit"], "problems past it");

const long = `not ok ${"a".repeat(10_000_000)}`;
const lines = (...chunks) => listen(chunks, ["line"]).events.map(({ kind, raw }) => [kind, raw]);
const expected = [
  ["unknown", long.slice(0, 100)],
  ["test", "ok"],
];
is(lines(`${long}\nok`), expected, "of a long line the start is reported, and reading goes on");
is(lines("not", long.slice(3), "more", "\nok"), expected, "however it arrives");
is(kinds(`${"    ".repeat(101)}ok`), "unknown0", "a line that is too deep is not TAP");
is(read(`1..1|    ${long}|not ok # TODO`).ok, false, "a TODO does not excuse a limit");
is(
  listen([`ok\n  ---\n  a\n  ${"a".repeat(1_000_000)}`], ["yaml"]).events[0].text,
  "",
  "a long block is let go",
);

is(
  lines(long, "a", "ok\nok").slice(1),
  [["test", "ok"]],
  "the end of a long line is not read as a line of its own",
);

doneTesting();
