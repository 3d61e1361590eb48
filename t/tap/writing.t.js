// The exact text of the lines and YAML blocks that Proofmark writes.
import { builder, context, createBuilder, doneTesting, expectOutput, is, runTests } from "proofmark";
import { recorder } from "../assertions/builder/support.js";

function written(fn, tapVersion = 12) {
  const output = recorder();
  fn(createBuilder({ output, failureOutput: recorder(), todoOutput: recorder(), tapVersion }));
  return output.text.replace("TAP version 14\n", "").replace(/ {2}at:\n.*\n.*\n/, "");
}

for (const [name, text] of [
  ["a#b\\c", "a\\#b\\\\c"],
  ["é\r\nb\rc\u2028d\u2029e\n", "é\n# b\n# c\n# d\n# e\n# "],
  ["\nb", "\n# b"],
  ["é\x1b[1mb\x1b\x1b", "éb"],
  ["a\x9b", "a"],
]) {
  is(
    written((own) => own.ok(true, name)),
    `ok 1 - ${text}\n`,
    `the name ${escape(name)}`,
  );
}
for (const [reason, text] of [
  ["", ""],
  ["a\\b \\\\ \\#", " a\\b \\\\\\ \\\\#"],
  ["& skip", "  & skip"],
  ["a & skip", " a & skip"],
  ["a\nb", " a\n# b"],
]) {
  is(
    written((own) => own.skip(reason)),
    `ok 1 # skip${text}\n`,
    `the reason ${JSON.stringify(reason)}`,
  );
}
is(
  written((own) => own.skipAll("why")),
  "1..0 # SKIP why\n",
  "a skip-all",
);

const block = (...lines) => ["---", ...lines, "..."].map((line) => `  ${line}\n`).join("");
for (const [name, line, yaml] of [
  ["a b{c", "a b{c"],
  [" a", " a", '" a"'],
  ["a ", "a ", '"a "'],
  ["a{", "a{...", '"a{"'],
  ["a{ \t", "a{... \t", '"a{ \\t"'],
  ["a\tb", "a\tb", '"a\\tb"'],
  ["a\x7fb", "a\x7fb", '"a\\u007fb"'],
]) {
  const expected = `ok 1 - ${line}\n${yaml ? block(`name: ${yaml}`) : ""}`;
  is(
    written((own) => own.ok(true, name), 14),
    expected,
    `in TAP 14, ${JSON.stringify(name)}`,
  );
}
is(
  written((own) => own.ok(true, "a\nb"), 14),
  `ok 1 - a\n${block("name: |-", "  a", "  b")}# b\n`,
  "a block follows its line",
);
is(
  written((own) => own.todoSkip("a{"), 14),
  `not ok 1 # TODO & SKIP a{...\n${block('reason: "a{"')}`,
  "a TODO skip is no failure",
);
is(
  written((own) => own.ok(false), 14),
  `not ok 1\n${block()}`,
  "a failure without a word has only its place",
);

const long = "word ".repeat(30).trim();
for (const [diag, ...yaml] of [
  ["\x1b[1mé\x1b[0m", 'message: "é"'],
  [long, `message: "${long}"`],
  ["a\nb", "message: |-", "  a", "  b"],
  ["\na", 'message: "\\na"'],
  ["a\nb ", 'message: "a\\nb "'],
  ["a \nb", 'message: "a \\nb"'],
  ["a\tb\nc", 'message: "a\\tb\\nc"'],
  ["a\ufffeb\nc", 'message: "a\\ufffeb\\nc"'],
  [`${long} \nb`, `message: "${long} \\nb"`],
]) {
  is(
    written((own) => own.ok(false, undefined, diag), 14),
    `not ok 1\n${block(...yaml)}`,
    `the message ${JSON.stringify(diag.slice(-9))}`,
  );
}

/** The lines that tell of a comparison. */
function compared(actual, expected = 0) {
  const { events } = runTests(() =>
    expectOutput(() => [builder.tapVersion(14), context().ok(false, undefined, "", { actual, expected })], {
      out: [],
    }),
  );
  return events[0].actual
    .replace(/^[^]*?\n {2}actual:|\n {2}\.\.\.$/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
is(
  compared({ a_1: [1, null, true, "b"], "1a": {}, "a b": -1.5 }),
  'a_1: - 1 - null - true - "b" "1a": {} "a b": -1.5 expected: 0',
  "plain data is written as data",
);

is(compared(1, 1n), '"1" expected: "1n"', "if one side is not plain, both are printed");

const nest = (depth) => (depth === 0 ? 1 : [nest(depth - 1)]);
const isPlain = (value) => compared(value).endsWith("expected: 0");
const PLAIN = {
  "12 levels": nest(12),
  "a text that just fits": "a".repeat(19_980),
  "an empty list": [],
  zero: 0,
};
for (const [name, value] of Object.entries(PLAIN)) is(isPlain(value), true, `${name} is plain`);
const NOT_PLAIN = {
  "13 levels": nest(13),
  "a longer text": "a".repeat(19_981),
  "a long key": { ["a".repeat(19_981)]: 1 },
  "a long list": Array(1000).fill(1),
  undefined: undefined,
  "a function": () => 1,
  "-0": -0,
  NaN: NaN,
  "one bad item": [1, NaN],
  "a date": new Date(0),
  "an object without a prototype": Object.create(null),
  "a proxy": new Proxy({}, {}),
  "a proxy of a list": new Proxy([], {}),
  "an heir of a proxy": Object.create(new Proxy(Object.create(null), {})),
  "a getter": {
    get a() {
      return 1;
    },
  },
  "a symbol key": { [Symbol("a")]: 1 },
  "a hole": Array(1),
  "a hole and a key": Object.assign(Array(2), { 0: 1, a: 1 }),
};
for (const [name, value] of Object.entries(NOT_PLAIN)) is(isPlain(value), false, `${name} is not`);

doneTesting();
