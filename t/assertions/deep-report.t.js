// What a failed comparison says, and that it says it briefly.
import { doneTesting, eqOrDiff, ignore, is, isDeeply, isnt, like, ok, runTests, unlike } from "proofmark";
import { refuses } from "../support/refuses.js";
import { at, fails, pair, passes, range } from "./verdicts.js";

fails(() => is(0, -0), pair(0, "-0"));
fails(() => isDeeply("a", "b"), pair("'a'", "'b'"));
fails(() => is({ a: [1] }, { a: [2] }), pair("{ a: [ 1 ] }", "{ a: [ 2 ] }"), at(".a[0]", 1, 2));
fails(() => is(new URL("a:b"), new URL("a:c")), at(".href", "'a:b'", "'a:c'"));
fails(() => isDeeply([1], [1, 2]), at("[1]", "does not exist", 2));
fails(() => isDeeply({ a: undefined }, {}), at(".a", "undefined", "does not exist"));
fails(() => isDeeply(new Array(1), []), at(".length", 1, 0));
fails(() => isDeeply({ "a b": { "01": 1 } }, { "a b": { "01": 2 } }), at("['a b']['01']", 1, 2));
fails(() => isDeeply({ [Symbol.for("s")]: 1 }, {}), at("[Symbol(s)]", 1, "does not exist"));
fails(() => isDeeply(new Map([["k", [1]]]), new Map([["k", [2]]])), at(".get('k')[0]", 1, 2));
fails(() => isDeeply(new Map([[1, 2]]), new Map()), at(".get(1)", 2, "does not exist"));
fails(() => isDeeply(Buffer.of(1), Buffer.of(1, 2)), at("[1]", "does not exist", 2));
fails(() => isDeeply(Uint8Array.of(1).buffer, Uint8Array.of(2).buffer), at(".bytes[0]", 1, 2));
fails(() => isDeeply(new Headers({ a: 1 }), new Headers({ a: 2 })), at(".entries()[0][1]", "'1'", "'2'"));
fails(() => is([new Error("a")], 1), /^ {9}got: \[\s+Error: a\s+\]\n {4}expected: 1$/);
fails(
  () => is(new Set([1, 2]), new Set([1, 3])),
  pair("Set(2) { 1, 2 }", "Set(2) { 1, 3 }"),
  "    missing: 3",
  "      extra: 2",
);
fails(
  () => isDeeply(new Set([[new Set([{ a: 1 }])]]), new Set([[new Set([{ a: 2 }])]])),
  /\n {4}The first extra item and the first missing one differ at:\n {7}extra\[0]\[any]\.a = 1\n {5}missing\[0]\[any]\.a = 2$/,
);
fails(() => is(new Set(range(7)), new Set()), /\n {6}extra: 4\n {13}\.\.\. and 2 more$/);

// Values that look alike.
fails(
  () => is(Symbol("a"), Symbol("a")),
  pair("Symbol(a)", "Symbol(a)"),
  "    They print alike, but are two different symbols.",
);
fails(() => isDeeply([() => {}], [() => {}]), /\n {4}They print alike, but are two different functions\.$/);
fails(() => is(new Set([Symbol()]), new Set([Symbol()])), /extra: Symbol\(\)\n {4}They print alike/);
const lateSet = (end) => new Set(["x".repeat(180) + end]);
fails(() => is(lateSet("a"), lateSet("b")), /\n +extra = 'x+a'\n +missing = 'x+b'$/);
const differAt = (place, got, expected) =>
  `The texts first differ at ${place}: got ${got}, expected ${expected}.`;
fails(
  () => is("a", "\u0430"),
  pair("'a'", "'\u0430'"),
  `    ${differAt("line 1, column 1", "'a'", "'\u0430' (U+0430)")}`,
);
fails(() => is("a😀", "a😁"), /column 2: got '😀' \(U\+1F600\), expected '😁' \(U\+1F601\)\.$/);
const long = "x".repeat(50_000);
fails(
  () => is(`\n${long}`, `\n${long}y`),
  pair(`'...${"x".repeat(60)}'`, `'...${"x".repeat(59)}y'`),
  `    ${differAt("line 2, column 50001", "the end of the text", "'y'")}`,
);

passes(() => eqOrDiff("a\nb", "a\nb"));
const LEGEND = "diff (- expected, + got):";
fails(
  () => eqOrDiff("a\nb c\nd", "a\nb C\nd"),
  LEGEND,
  "  a",
  "- b C",
  "+ b c",
  "  d",
  differAt("line 2, column 3", "'c'", "'C'"),
);
fails(
  () => eqOrDiff(" a\t \r", " a"),
  LEGEND,
  "-  a",
  "+  a\\x09 \\x0d",
  differAt("line 1, column 3", "'\\t'", "the end of the text"),
);
fails(() => eqOrDiff("a  ", "\x1b[1ma"), /^- \\x1b\[1ma\n\+ a\\x20\\x20$/m);
fails(
  () => eqOrDiff({ b: 1, a: 2 }, { a: 3, b: 1 }),
  LEGEND,
  "  {",
  "-   a: 3,",
  "+   a: 2,",
  "    b: 1",
  "  }",
  at(".a", 2, 3),
);
fails(() => eqOrDiff(1, "1"), pair(1, "'1'"));
fails(() => eqOrDiff([1], null), pair("[ 1 ]", "null"));
fails(
  () => eqOrDiff([Symbol()], [Symbol()]),
  /^ {4}Structures begin differing at:\n.*\n.*\n {4}They print alike/,
);
fails(() => eqOrDiff(range(30_000), range(30_001)), at("[30000]", "does not exist", 30_000));

const wide = (value) => Object.fromEntries(range(200, (index) => [`k${index}`, value]));
const huge = {
  lines: (mark) => range(40_000, (index) => mark + index).join("\n"),
  "one line": (mark) => long + mark,
  shared: (mark) => range(40).reduce(wide, mark),
  "long keys": (mark) => ({ [long]: { [Symbol.for(long)]: mark } }),
  sets: (mark) => new Set(range(5000, (index) => ({ [mark]: mark + index }))),
  errors: (mark) => new Error(`${mark}\n`.repeat(40_000)),
  bigints: (mark) => 10n ** 20_000n + BigInt(mark.charCodeAt(0)),
};
for (const [kind, make] of Object.entries(huge)) {
  const [got, expected] = [make("a"), make("b")];
  const { results } = runTests(() => {
    for (const tool of [is, isDeeply, eqOrDiff]) tool(got, expected);
    isnt(got, got);
    like(got, /z/);
    unlike(got, /a/);
  });
  const brief = results.map(({ ok, diag }) => !ok && diag.length < 5000 && diag.split("\n").length < 120);
  is(brief, Array(6).fill(true), `huge values give short reports: ${kind}`);
}
fails(
  () => unlike(`${long}needle${long}`, /needle/),
  /^ +'\.\.\.x{200}needlex{194}\.\.\.'\n +matches \/needle\/$/,
);

const eventOf = (fn) => runTests(fn).events[0];
const { actual, expected } = eventOf(() => isDeeply([1], [2]));
is([actual, expected], [[1], [2]], "a runner gets small values, for its own diff");
ok(!("expected" in eventOf(() => is(long, ""))), "but no long text");
ok(!("expected" in eventOf(() => is([], range(1000)))), "and no large structure");

for (const tool of [is, isnt, isDeeply, eqOrDiff])
  refuses(() => tool({ a: 1 }, { a: ignore() }), "The pattern ignore() needs cmpDeeply.");
refuses(
  () => isnt(Promise.resolve(1), 1),
  "isnt() was given a promise, which differs from every value. Await it first.",
);

doneTesting();
