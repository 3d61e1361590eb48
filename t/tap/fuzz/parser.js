import assert from "node:assert/strict";
import fc from "fast-check";
import { parseTap } from "proofmark/tap";
import { listen } from "../support.js";
import { hostileText } from "./text.js";

const { run } = fc.letrec((tie) => ({
  run: fc.record({ planFirst: fc.boolean(), results: fc.array(tie("result"), { maxLength: 4 }) }),
  result: fc.record({
    status: fc.constantFrom("ok", "ok", "ok", "ok", "ok", "not ok"),
    numbered: fc.boolean(),
    directive: fc.constantFrom("", "", "", " # SKIP a", " # TODO b"),
    yaml: fc.option(fc.jsonValue({ maxDepth: 1 }), { freq: 2 }),
    style: fc.constantFrom("bare", "announced", "braces"),
    inside: fc.oneof({ maxDepth: 3 }, fc.constant(null), fc.constant(null), tie("run")),
  }),
}));

const edit = fc.record({ at: fc.nat(), cut: fc.nat(12), text: hostileText, copyFrom: fc.option(fc.nat()) });
const mutated = fc.tuple(run, fc.array(edit, { maxLength: 5 })).map(([model, edits]) => {
  return edits.reduce(applyEdit, textOf(model));
});
const soup = fc.array(hostileText).map((lines) => lines.join("\n"));
const anyText = fc.oneof(mutated, mutated, soup).map((text) => text.toWellFormed());
const ENCODINGS = [
  (text) => text,
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
];
const encoded = fc.tuple(anyText, fc.constantFrom(...ENCODINGS)).map(([text, encode]) => encode(text));
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

/** What must hold of the parser, by name. */
export const PARSER_PROPERTIES = {
  "a generated stream gets the verdict of its model": fc.property(run, (model) => {
    assert.equal(parseTap(textOf(model)).ok, passes(model));
  }),

  "any input gives the same result and events however it is cut": fc.property(
    fc.oneof(encoded, encoded, encoded, fc.uint8Array()),
    sizes,
    (input, lengths) => {
      const events = ["line", "yaml"];
      assert.deepEqual(listen(cut(input, lengths), events), listen([input], events));
    },
  ),

  "no line is lost, and keeping no tests changes nothing else": fc.property(anyText, (text) => {
    const { result, events } = listen([text], ["line"], { keepTests: false });
    const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
    assert.deepEqual(
      events.map(({ raw }) => raw),
      lines.at(-1) === "" ? lines.slice(0, -1) : lines,
    );
    assert.deepEqual(result, { ...parseTap(text), tests: [] });
  }),

  "a pass has a plan that is met, and no bare failure": fc.property(anyText, (text) => {
    const { ok, plan, tests } = parseTap(text);
    if (!ok) return;
    assert.deepEqual(
      tests.map(({ number }) => number).sort((one, other) => one - other),
      Array.from({ length: plan.count }, (_, index) => index + 1),
    );
    assert.doesNotMatch(text, /(?:^|\n)(?:not ok [ -"$-~]*\n|Bail out!)/);
  }),
};

function passes({ results }) {
  return results.every(
    ({ status, directive, inside }) => directive !== "" || (status === "ok" && (!inside || passes(inside))),
  );
}

function textOf(model) {
  return `TAP version 14\n${linesOf(model).join("\n")}\n`;
}

function linesOf({ planFirst, results }) {
  const lines = results.flatMap(({ status, numbered, directive, yaml, style, inside }, index) => {
    const result = `${status}${numbered ? ` ${index + 1}` : ""} - name${directive}`;
    const block = yaml === null ? [] : ["  ---", `  data: ${JSON.stringify(yaml)}`, "  ..."];
    if (!inside) return [result, ...block];
    const nested = linesOf(inside).map((line) => `    ${line}`);
    if (style === "braces") return [`${result} {`, ...block, ...nested, "}"];
    return [...(style === "announced" ? ["# Subtest: name"] : []), ...nested, result, ...block];
  });
  const plan = `1..${results.length}`;
  return planFirst ? [plan, ...lines] : [...lines, plan];
}

function applyEdit(stream, { at, cut, text, copyFrom }) {
  const start = at % (stream.length + 1);
  const insert = copyFrom % 2 === 1 ? stream.slice(copyFrom % (stream.length + 1)).slice(0, 40) : text;
  return stream.slice(0, start) + insert + stream.slice(start + cut);
}

function cut(input, lengths) {
  const chunks = [];
  for (let at = 0; at < input.length; at += chunks.at(-1).length) {
    chunks.push(input.slice(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}
