import { stripColor } from "../text/color.js";
import { clip } from "../text/diff.js";
import { yamlLibrary } from "../platform/lazy-modules.js";
import { chomp, indent } from "../text/pattern.js";
import { show } from "../text/show.js";
import { isPlainData } from "./plain-data.js";
import { resultLine, type TestPoint } from "./write.js";

/** A result, with what its YAML block tells. */
interface DiagnosedPoint extends TestPoint {
  diag: string;
  at: { file: string; line: number };
  actual?: unknown;
  expected?: unknown;
}

export const VERSION_LINE = "TAP version 14\n";

// With every character escaped, a block still stays within the parser's limit.
const TEXT_WIDTH = 40_000;
const VALUE_WIDTH = 20_000;
// YAML forbids these unescaped, or some reader ends a line at them.
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const unfitForLine = (): RegExp => /^\s|[\s{]$|[\p{Cc}\p{Cs}\u2028\u2029]/u;
const NOT_ASCII = /[\x7f-\uffff]/g;

/**
 * A result in TAP 14. A failure has a YAML block, and so has a result whose name or reason does not fit on its line.
 * With `ascii`, the block escapes all other characters.
 */
export function diagnosedResult(point: DiagnosedPoint, number: number | undefined, ascii = false): string {
  const { name, reason } = point;
  const lines = resultLine(
    { ...point, name: name && withoutFinalBrace(name), reason: withoutFinalBrace(reason) },
    number,
  );
  const end = lines.indexOf("\n") + 1;
  const data = diagnosis(point);
  const block = Object.keys(data).length === 0 ? "" : yamlBlock(data, ascii ? NOT_ASCII : UNSAFE);
  return lines.slice(0, end) + block + lines.slice(end);
}

// tap-parser takes one for the start of a buffered subtest.
function withoutFinalBrace(text: string): string {
  return stripColor(text).replace(/\{(?=[\s\p{Cc}]*$)/gmu, "{...");
}

function diagnosis(point: DiagnosedPoint): Record<string, unknown> {
  const { pass, name = "", directive, reason, diag, at, actual, expected } = point;
  const data: Record<string, unknown> = {};
  for (const [key, text] of Object.entries({ name, reason }))
    if (unfitForLine().test(text)) data[key] = clip(text, 0, TEXT_WIDTH);
  if (pass || directive === "todo_skip") return data;
  if (diag !== "") data.message = clip(stripColor(diag), 0, TEXT_WIDTH);
  data.at = at;
  if (!("expected" in point)) return data;
  // Both or neither, or `undefined` could not be told from "undefined".
  const plain = isPlainData(actual, VALUE_WIDTH) && isPlainData(expected, VALUE_WIDTH);
  const write = (value: unknown): unknown => (plain ? value : clip(show(value), 0, VALUE_WIDTH));
  return { ...data, actual: write(actual), expected: write(expected) };
}

// Every string is quoted or a block, since readers disagree on what a bare word means.
function yamlBlock(data: Record<string, unknown>, escaped: RegExp): string {
  const { Document, visit } = yamlLibrary();
  const document = new Document(JSON.parse(JSON.stringify(data)));
  visit(document, {
    Scalar(role, node) {
      if (typeof node.value !== "string") return;
      if (role === "key") node.type = /^[a-z_]\w*$/i.test(node.value) ? "PLAIN" : "QUOTE_DOUBLE";
      else node.type = suitsBlock(node.value, escaped) ? "BLOCK_LITERAL" : "QUOTE_DOUBLE";
    },
  });
  const text = document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(escaped, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `${indent(`---\n${chomp(text)}\n...`, "  ")}\n`;
}

// Several lines, with no white space at an end for a reader or an editor to lose.
function suitsBlock(text: string, escaped: RegExp): boolean {
  return (
    text.includes("\n") &&
    !/^\n|\s$|[^\S\n]\n|(?!\n)[\p{Cc}\p{Cs}]/u.test(text) &&
    text.search(escaped) === -1
  );
}
