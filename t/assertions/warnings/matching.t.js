import { deprecate } from "node:util";
import {
  checkTest,
  doneTesting,
  is,
  lineNum,
  runTests,
  warningIs,
  warningLike,
  warningsAre,
  warningsLike,
} from "proofmark";
import { refuses } from "../../support/refuses.js";

const FILE = "t/assertions/warnings/matching.t.js";
const warn = (...texts) => texts.forEach((text) => console.warn(text));
const WARN_LINE = lineNum(-1);
const emit = (...args) => process.emitWarning(...args);
const EMIT_LINE = lineNum(-1);
const warned = `from console.warn at ${FILE} line ${WARN_LINE}`;

const gives = {
  nothing: () => {},
  a: () => warn("a"),
  "a, b": () => warn("a", "b"),
  "an empty text": () => warn(""),
  "a format": () => console.warn("%d of %s", 1, "x", { y: 2 }),
  "carped a": () => emit("a"),
  "carped a, b": () => [emit("a"), emit("b")],
  "a, carped b": () => [warn("a"), emit("b")],
  "a type and a code": () => emit("a", "MyType", "MY1"),
  options: () => emit("a", { type: "MyType", code: "MY1", detail: "more" }),
  "an empty type": () => emit("a", ""),
  "a constructor": () => emit("a", emit, "MY1"),
  "a type and a constructor": () => emit("a", "MyType", emit),
  "an error": () => emit(Object.assign(new RangeError("a"), { code: "MY1" }), "Ignored"),
  "a deprecation": () => deprecate(() => {}, "a")(),
};

const table = [
  [warningIs, "nothing", [undefined, []], ["", "a"]],
  [
    warningIs,
    "a",
    ["a", ["a"]],
    [undefined, "", "A", "a\n", "/a/", { carped: "a" }, { category: "Warning" }],
  ],
  [warningIs, "a, b", [], ["a", "b"]],
  [warningIs, "an empty text", [""], [undefined]],
  [warningIs, "a format", ["1 of x { y: 2 }"], ["%d of %s"]],
  [warningIs, "carped a", ["a", { carped: "a" }, { category: "Warning" }], [undefined, { carped: "b" }]],
  [warningsAre, "nothing", [[], undefined], [["a"]]],
  [warningsAre, "a, b", [["a", "b"]], [[], ["a"], ["b", "a"], ["a", "b", "b"]]],
  [warningsAre, "carped a, b", [{ carped: ["a", "b"] }, ["a", { carped: ["b"] }]], [{ carped: ["b", "a"] }]],
  [warningsAre, "a, carped b", [["a", { carped: "b" }]], [{ carped: ["a", "b"] }]],
  [warningLike, "nothing", [undefined], [/^/]],
  [warningLike, "a", [/^a$/, "/A/i"], [undefined, /b/, "/A/", { carped: /a/ }]],
  [warningLike, "carped a", [{ carped: "/^a$/" }], [{ carped: /^b/ }]],
  [warningsLike, "a, b", [[/^a/, "/^b/"]], [[], [/^b/, /^a/], [/./]]],
  [warningsLike, "carped a, b", [{ carped: [/^a/, /^b/], category: "Warning" }], [{ category: "Warning" }]],
  [warningIs, "an empty type", [{ category: "Warning" }], []],
  [warningIs, "a constructor", [{ category: "Warning" }], [{ category: "MY1" }]],
  [warningIs, "a type and a constructor", [{ category: "MyType" }], [{ category: "Warning" }]],
  [warningIs, "an error", ["a", { category: "RangeError" }, { category: "MY1" }], [{ category: "Ignored" }]],
  [warningIs, "a deprecation", [{ carped: "a", category: "DeprecationWarning" }], [undefined]],
  ...["a type and a code", "options"].map((what) => [
    warningLike,
    what,
    [{ category: "MyType" }, { category: "MY1" }, { carped: /^a$/, category: "MY1" }],
    [{ category: "MY" }, { category: "Warning" }, { carped: /^b/, category: "MY1" }],
  ]),
  // A pattern may name the place, but cannot match it by chance.
  [
    warningLike,
    "a",
    [
      /^a at t\//,
      /matching\.t\.js/,
      `/line ${WARN_LINE}/`,
      `/^a at ${FILE} line \\d+\\.$/`,
      /js x|line \d+/g,
    ],
    [/matching/, /warnings/, /\d+/, /line/, /line \d/, / at t/, /^a at /, /js/, /\.j/, /other\.js/],
  ],
];
for (const [tool, what, passes, fails] of table) {
  for (const expected of [...passes, ...fails]) {
    const ok = passes.includes(expected);
    const shown = JSON.stringify(expected, (_, value) => (value instanceof RegExp ? String(value) : value));
    checkTest(() => tool(gives[what], expected, "n"), { ok, name: "n" }, `${what}, ${shown}: ${ok}`);
  }
}

const twice = /a/g;
warningsLike(() => warn("a", "a"), [twice, twice], "a global pattern keeps no state");

const diagOf = (...args) => runTests(() => warningsLike(...args)).results[0].diag;
is(
  runTests(() => warningsAre(gives["a, b"], ["a", "c"])).results[0].diag,
  `    Warning 2 differs.
    found 2 warnings:
      1. 'a' ${warned}
      2. 'b' ${warned}
    expected 2 warnings:
      1. 'a'
      2. 'c'`,
  "a failure lists found and expected",
);
is(
  diagOf(gives.options, []),
  `    Warning 1 was not expected.
    found 1 warning:
      1. 'a' from process.emitWarning (MyType, MY1) at ${FILE} line ${EMIT_LINE}
    expected no warning`,
  "one too many",
);
is(
  diagOf(gives.nothing, [{ carped: /a/ }, { category: "X" }, { carped: "/b/", category: "Y" }]),
  `    Warning 1 did not come.
    found no warning
    expected 3 warnings:
      1. /a/ from process.emitWarning
      2. any text from process.emitWarning (X)
      3. /b/ from process.emitWarning (Y)`,
  "too few",
);
const rows = (first, text) => Array.from({ length: 10 }, (_, row) => `      ${first + row}. ${text}`);
is(
  diagOf(() => warn(...Array(30).fill("a")), Array(12).fill(/a/)).split("\n"),
  [
    ...["    Warning 13 was not expected.", "    found 30 warnings:", "      ..."],
    ...[...rows(8, `'a' ${warned}`), "      ..."],
    ...["    expected 12 warnings:", "      ...", ...rows(3, "/a/")],
  ],
  "a long list is cut to the part round the fault",
);

const long = "x".repeat(120);
const reportOn = (text, expected) =>
  runTests(() => warningIs(() => console.warn(text), expected)).results[0].diag;
is(
  reportOn(`${long}\na`, { carped: `${long}\nb` })
    .split("\n")
    .slice(4),
  [
    `      1. '${long}...' from process.emitWarning`,
    "    diff (- expected, + got):",
    `      ${long}`,
    "    - b",
    "    + a",
  ],
  "long texts get a diff",
);
is(
  [
    [long, "a"],
    [`${long}a`, "a"],
    [`${long}a`, { carped: `${long}a` }],
    [`${long}a`, undefined],
  ].map((pair) => reportOn(...pair).includes("diff (")),
  [false, true, false, false],
  "only when one is cut short, and they differ",
);

const TEXT = "A warning given to warningIs must be a string (warningLike takes patterns), but got";
const PATTERN =
  'A warning given to warningLike must be a RegExp, a "/pattern/" string or { category }, but got';
const CATEGORY = "A category given to warningsAre must be a warning's type or code, but got";
const neverRun = () => process.exit(9);
for (const [tool, expected, message] of [
  [warningIs, /a/, `${TEXT} /a/.`],
  [warningIs, null, `${TEXT} null.`],
  [warningIs, [undefined], `${TEXT} undefined.`],
  [warningIs, Array(1), `${TEXT} undefined.`],
  [warningIs, { carped: undefined }, `${TEXT} undefined.`],
  [warningLike, "void", `${PATTERN} 'void'.`],
  [warningsAre, { category: "" }, `${CATEGORY} ''.`],
  [warningsAre, { carped: "a", category: undefined }, `${CATEGORY} undefined.`],
  [
    warningsLike,
    {},
    'A warning given to warningsLike must be an object with "carped" or "category", but got {}.',
  ],
  [
    warningIs,
    { carp: "a" },
    'A warning given to warningIs has the unknown key "carp". Known keys: carped, category.',
  ],
]) {
  refuses(() => tool(neverRun, expected), message);
}
refuses(() => warningIs(undefined), "The callback given to warningIs must be a function, but got undefined.");
refuses(() => warningIs(function* () {}), /must be a function whose body runs when it is called/);

doneTesting();
