// Only a whole directive word excuses a failure. tape prints a name's "#" as it is.
import { spawnSync } from "node:child_process";
import { doneTesting, is } from "proofmark";
import { parseTap } from "proofmark/tap";

const NAMES = [
  "focus moves to #skip-link",
  "clicks #skip twice",
  "clicks #Skip",
  "renders #todoList",
  "adds to #todo-list",
  "styles #todo.done and #todo:hover",
  "shows # todos counter",
  "counts # skipped rows",
  "counts # TODOS left",
  "counts # SKIPPED",
  "reads # todo_items",
  "finds #todoé",
];
const source = `require("tape")("t", (t) => { for (const name of ${JSON.stringify(NAMES)}) t.fail(name); t.end(); });`;
const { stdout } = spawnSync(process.execPath, ["-e", source], { encoding: "utf8", timeout: 60_000 });
is(
  parseTap(stdout).tests.map(({ ok, type, name }) => ({ ok, type, name })),
  NAMES.map((name) => ({ ok: false, type: "", name })),
  "tape's failures stay failures, and keep their names",
);

for (const [tail, type, reason] of [
  ["# TODO", "todo", ""],
  ["#todo later", "todo", "later"],
  ["# TODO: later", "todo", "later"],
  ["# TODO(db) later", "todo", "later"],
  ["# todo.", "todo", ""],
  ["# TODOLATER", "todo", ""],
  ["#SKIP why", "skip", "why"],
  ["# skip why", "skip", "why"],
  ["# TODO & SKIP why", "todo_skip", "why"],
  ["#skip-link # TODO later", "todo", "later"],
]) {
  const { ok, tests } = parseTap(`1..1\nnot ok 1 a ${tail}\n`);
  is([ok, tests[0].type, tests[0].reason], [true, type, reason], `${tail} excuses a failure`);
}

const typeOf = (tail) => parseTap(`1..1\nok 1 a ${tail}\n`).tests[0].type;
is(
  ["#todoList", "# todos", "#skip-link", "#skipLink"].map(typeOf),
  ["", "", "", ""],
  "a pass keeps such a name too",
);
is(
  ["# Skipped: why", "# skipping", "#skip"].map(typeOf),
  ["skip", "skip", "skip"],
  "but may skip in older words",
);

for (const [tail, excused] of [
  ["# SKIP", true],
  ["# TODO", true],
  ["# skipped rows", false],
  ["#todoList", false],
]) {
  const inner = "    not ok 1\n    1..1\n";
  is(
    [parseTap(`${inner}ok 1 a ${tail}\n1..1\n`).ok, parseTap(`ok 1 a ${tail} {\n${inner}}\n1..1\n`).ok],
    [excused, excused],
    `${tail} ${excused ? "excuses" : "does not excuse"} a failed subtest`,
  );
}

doneTesting();
