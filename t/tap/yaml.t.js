import fc from "fast-check";
import { doneTesting, is, ok } from "proofmark";
import { parseTap } from "proofmark/tap";
import { parseDocument } from "yaml";
import { kinds, listen, read, tap, verdict } from "./support.js";

const valueOf = (text) => parseTap(`ok\n  ---\n${text.replace(/^/gm, "  ")}\n  ...\n`).tests[0].yaml;

const VALUES = [
  ["a: 1.5\nb: 'x y'\nc: \"z\"\nd: some words", { a: 1.5, b: "x y", c: "z", d: "some words" }],
  ["a: true\nb: null\nc: ~", { a: true, b: null, c: null }],
  ["a:\n  - 1\n  - { b: 2 }", { a: [1, { b: 2 }] }],
  ["a: |\n  not ok 1\n\n  ...\n  Bail out!", { a: "not ok 1\n\n...\nBail out!\n" }],
  ["a: 1\na: [2]", { a: [2] }],
  ["a: &x [1]\nb: *x", { a: [1], b: [1] }],
  ["a: !error { b: 1 }\nc: !!binary aGk=", { a: { b: 1 }, c: "aGk=" }],
  ["__proto__: { a: 1 }", JSON.parse('{ "__proto__": { "a": 1 } }')],
  ["", null],
  ["a: [", undefined],
  ["a: *missing", undefined],
  ["[a]: 1", undefined],
  ["a: 1\n---\nb: 2", undefined],
];
for (const [text, value] of VALUES) is(valueOf(text), value, `the value of ${JSON.stringify(text)}`);

const circle = valueOf("&x { self: *x }");
ok(circle.self === circle, "a circular value stays one");

const PLACES = [
  ["indented by four", "ok|    ---|    a: 1|    ...", { a: 1 }],
  ["with trailing spaces", "ok|  --- |  a: 1|  ... ", { a: 1 }],
  ["after comments and blank lines", "ok|# b||  ---|  a: 1|  ...", { a: 1 }],
  ["with stray output in its midst", "ok|  ---|noise|# b|  a: 1|  ...", { a: 1 }],
  ["with a blank line that lost its indentation", "ok|  ---|  a: >|    b||    c|  ...", { a: "b\nc\n" }],
  ["only the first", "ok|  ---|  a: 1|  ...|  ---|  a: 2|  ...", { a: 1 }],
  ["not after a plan", "ok|1..1|  ---|  a: 1|  ...", undefined],
  ["not unindented", "ok|---|a: 1|...", undefined],
  ["not from a longer marker", "ok|  ----|  a: 1|  ...", undefined],
  ["not without an end", "ok|  ---|  a: 1", undefined],
];
for (const [name, lines, value] of PLACES) is(read(lines).tests[0].yaml, value, `a block: ${name}`);

is(
  kinds("    ok|      ---|      a: 1|      ...|ok"),
  "test1 yaml1 yaml1 yaml1 test0",
  "a block in a subtest",
);
is(kinds("    ok|    ---|  ---"), "test1 unknown1 unknown0", "it must be deeper than its result");
is(kinds("ok|  ---|# Subtest|    ok"), "test0 yaml0 comment0 test1", "a subtest cuts an open block short");
is(verdict("1..2|ok|  ---|  a: 1|not ok|  ..."), "fail", "an open block cannot swallow a failure");
is(verdict("1..1|ok|  ---|Bail out!|  ..."), "fail bail-out@4", "nor a bail-out");
is(verdict("1..1|ok|  ---|  a: [|  ..."), "pass", "invalid YAML fails nothing");

const { result, events } = listen(
  [tap("ok|  ---|  a: 1|  ...|ok|  ---|  a: [|  ...|ok|  ---|  b: 2")],
  ["yaml"],
);
is(
  events,
  [
    { line: 2, depth: 0, test: result.tests[0], text: "a: 1\n", data: { a: 1 } },
    { line: 6, depth: 0, test: result.tests[1], text: "a: [\n", data: undefined },
    { line: 10, depth: 0, test: result.tests[2], text: "b: 2\n", data: undefined },
  ],
  "each block is reported once, with its text even if it has no value",
);

// Simple pairs are read without the library, so they are held against it.
const piece = fc.constantFrom(..."a Z 0 7 12 . - / _ ' \" \\ # : e x true Null FALSE é".split(" "), " ");
const word = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
const quote = fc.constantFrom("", "", "'", '"');
const pair = fc
  .tuple(fc.oneof(fc.constantFrom("a", "true", "toString"), word), quote, word)
  .map(([key, mark, value]) => `${key}: ${mark}${value}${mark}`);
const differing = fc.sample(pair, { seed: 1, numRuns: 3000 }).filter((text) => {
  const document = parseDocument(`${text}\n`, { stringKeys: true });
  return JSON.stringify(valueOf(text)) !== JSON.stringify(document.errors[0] ? undefined : document.toJS());
});
is(differing, [], "simple pairs mean what they mean to the yaml package");

doneTesting();
