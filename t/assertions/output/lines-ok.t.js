import fc from "fast-check";
import { checkTest, doneTesting, is, like, linesOk, ok, runTests } from "proofmark";
import { refuses } from "../../support/refuses.js";

const TEXT = "start\nok 1 - a\nnot ok 2 - b\nend\n";
const SHOWN = ["The text:", "  1 | start", "  2 | ok 1 - a", "  3 | not ok 2 - b", "  4 | end"];
const ORDERS = ["exact", "consecutive", "ordered", "any"];
const result = (...args) => runTests(() => linesOk(...args)).results[0];
const verdicts = (text, patterns) => ORDERS.filter((order) => result(text, patterns, { order }).ok);
const says = (args, lines, name) =>
  checkTest(() => linesOk(...args), { ok: false, diag: lines.join("\n") }, name);

is(verdicts(TEXT, ["start", /^ok/, "/^NOT ok/i", "end"]), ORDERS, "the whole text suits every order");
is(verdicts(TEXT, [/^ok/, /^not/]), ORDERS.slice(1), "a run of lines");
is(verdicts(TEXT, ["start", /^ok/]), ORDERS.slice(1), "the first lines");
is(verdicts(TEXT, ["start", "end"]), ORDERS.slice(2), "lines with others between");
is(verdicts(TEXT, ["end", "start"]), ["any"], "lines the other way round");
is(verdicts(TEXT, ["end", "end"]), [], "no line is taken twice");
is(verdicts(TEXT, ["ok 1"]), [], "a string is a whole line");
is(verdicts(TEXT, [/ok/, /^ok/]), ["any"], "a wide pattern gives way to a narrow one");
is(verdicts("a\na\na\nb", ["a", "a", "b"]), ORDERS.slice(1), "a run that starts inside a false start");
is(verdicts("a\r\n\r\nb\r\n", "a\r\n\nb"), ORDERS, "CRLF ends a line, and a string may hold several");
is(verdicts("\n", [""]), ORDERS, "a blank line is a line");
is(verdicts("", [""]), [], "an empty text has none");
is(verdicts("a\na", Array(2).fill(/a/g)), ORDERS, "a global RegExp keeps no state");
is(verdicts("/^a/", "/^a/"), ORDERS, "a /pattern/ string also takes its own text");
checkTest(() => linesOk("a", /a/, undefined, "named"), { ok: true, name: "named", diag: "" }, "a pass");
is([result("a\nb", "a").ok, result("a\nb", "a", { absent: "c" }).ok], [false, false], "exact is the default");

says(
  [TEXT, ["start", /^ok/, "other", "end"]],
  [
    "Expected 4 patterns to be the whole text:",
    "  pattern 1, 'start', took line 1",
    "  pattern 2, /^ok/, took line 2",
    "  pattern 3, 'other', took no line",
    "  1 more pattern not tried",
    ...["diff (- expected, + got):", "  start", "  ok 1 - a", "- other", "+ not ok 2 - b", "  end"],
  ],
  "exact: a diff",
);
like(result("a\nb", "a").diag, /took line 1\n {2}line 2 was left over\n/, "exact: a line too many");
says(
  [TEXT, [/ok/, "end", "more"], { order: "consecutive" }],
  [
    "Expected 3 patterns to take consecutive lines:",
    "  pattern 1, /ok/, took line 3",
    "  pattern 2, 'end', took line 4",
    "  pattern 3, 'more', took no line",
    ...SHOWN,
  ],
  "consecutive: the run that got furthest",
);
says(
  [TEXT, ["end", /^ok/], { order: "ordered" }],
  [
    "Expected 2 patterns to take lines in order:",
    "  pattern 1, 'end', took line 4",
    "  pattern 2, /^ok/, took no line: it matches line 2, which is out of place",
    ...SHOWN,
  ],
  "ordered: a line that came too early",
);
says(
  [TEXT, [/ok/, /^ok/, /ok 1/], { order: "any" }],
  [
    "Expected 3 patterns to take a line each, in any order:",
    "  pattern 1, /ok/, took line 3",
    "  pattern 2, /^ok/, took line 2",
    "  pattern 3, /ok 1/, took no line: it matches line 2, which pattern 2 took",
    ...SHOWN,
  ],
  "any: a line that is spoken for",
);

const any = (text, pattern) => result(text, [pattern], { order: "any" }).diag.split("\n").slice(1);
is(any("", "a"), ["  pattern 1, 'a', took no line", "The text is empty."], "an empty text");
is(any("a", "")[0], "  pattern 1, '', took no line", "no blank line");
like(any("x\na b ", "a b")[0], /: line 2 differs only in white space: 'a b\\x20'$/, "a hint at white space");
like(any("x\na b", "a")[0], /: it is only a part of line 2\. For that, use a RegExp$/, "a hint at a part");
is(
  any("\n\x1b[31ma\x1b[0m", /^a$/),
  [
    "  pattern 1, /^a$/, took no line: it would match line 2 without its colour codes. Use scrub(text)",
    ...["The text:", "  1 |", "  2 | \\x1b[31ma\\x1b[0m"],
  ],
  "a hint at colour",
);

ok(result(TEXT, "start", { order: "any", absent: [/^Bail/, "warn"] }).ok, "what is absent");
ok(result(TEXT, [], { absent: "warn" }).ok, "absent needs no patterns");
says(
  [TEXT, "start", { order: "any", absent: ["not ok", "/^END/i"] }],
  [
    "'not ok' must be absent, but is on line 3: not ok 2 - b",
    "/^END/i must be absent, but is on line 4: end",
  ],
  "an absent string is looked for inside lines",
);

const NONE = 'linesOk was given no patterns. To show that a text is empty, use is(text, "").';
for (const args of [[[]], [""], [[], { order: "any" }], [[], { order: "exact", absent: "x" }]])
  refuses(() => linesOk("a", ...args), NONE);
refuses(() => linesOk(undefined, "a"), "The text given to linesOk must be a string, but got undefined.");
refuses(() => linesOk("a"), "A pattern must be a string or a RegExp, but got undefined.");
refuses(() => linesOk("a", Array(1)), "A pattern must be a string or a RegExp, but got undefined.");
refuses(() => linesOk("a", "a", "name"), "The options of linesOk must be an object, but got 'name'.");
refuses(() => linesOk("a", "a", { abesnt: "b" }), /unknown key "abesnt". Known keys: order, absent\.$/);
for (const order of ["toString", ["any"]])
  refuses(
    () => linesOk("a", "a", { order }),
    /^The order must be "exact", "consecutive", "ordered" or "any", but/,
  );
for (const absent of [[], ""])
  refuses(() => linesOk("a", "a", { absent }), /^"absent" must be one or more patterns, none of them empty/);
refuses(
  () => linesOk("a", "a", { absent: undefined }),
  /^A pattern in "absent" must be a string or a RegExp/,
);

const many = Array.from({ length: 40_000 }, (_, index) => `line ${index + 1}`);
const broken = many.with(30_000, "x".repeat(100_000));
for (const order of ORDERS) {
  ok(result(many.join("\n"), many, { order }).ok, `${order}: 40,000 lines`);
  const { diag } = result(broken.join("\n"), many, { order, absent: /line/ });
  like(
    diag,
    /\n {2}\.\.\. 29992 patterns before these each took a line\n {2}pattern 29993,/,
    "the miss in view",
  );
  like(diag, /line 10: line 10\n\.\.\. and 39989 more lines$/, "ten lines that should be absent");
  ok(diag.length < 2500, "on one screen", diag);
}
like(
  result(broken.join("\n"), many, { order: "ordered" }).diag,
  /\nLines 29996 to 30015 of 40000:\n {2}29996 \| line 29996\n[^]*\| x{200}\.\.\.\n/,
  "the text round the miss",
);

// Counted, not timed: like lines are what makes a search for a run quadratic.
for (const [text, last] of [
  ["ok\n".repeat(4000), "x"],
  [`${"ok\n".repeat(999)}x\n`.repeat(4), "ok"],
]) {
  let tries = 0;
  const counted = Object.assign(/ok/, { [Symbol.search]: (line) => (tries++, line.indexOf("ok")) });
  const verdict = result(text, [...Array(2000).fill(counted), last], { order: "consecutive" }).ok;
  ok(!verdict && tries < 20_000, "a run is sought in linear time", `${tries} tries`);
}

const fits = (pattern, line) => (typeof pattern === "string" ? pattern === line : pattern.test(line));
const places = (patterns, lines, taken = []) =>
  taken.length === patterns.length
    ? [taken]
    : lines.flatMap((line, at) =>
        !taken.includes(at) && fits(patterns[taken.length], line)
          ? places(patterns, lines, [...taken, at])
          : [],
      );
const pattern = fc.constantFrom("a", "b", "ab", /a/, /b/, /./, /^.$/);
const { counterexample } = fc.check(
  fc.property(
    fc.array(pattern, { minLength: 1, maxLength: 4 }),
    fc.array(fc.constantFrom("a", "b", "ab"), { maxLength: 7 }),
    (patterns, lines) => {
      const all = places(patterns, lines);
      const steps = (holds) =>
        all.some((taken) => taken.slice(1).every((at, index) => holds(at - taken[index])));
      const run = steps((step) => step === 1);
      const right = [run && lines.length === patterns.length, run, steps((step) => step > 0), all.length > 0];
      return verdicts(lines.join("\n"), patterns).join() === ORDERS.filter((_, index) => right[index]).join();
    },
  ),
  { seed: 1, numRuns: 600 },
);
is(counterexample, null, "every order agrees with trying all placements");

doneTesting();
