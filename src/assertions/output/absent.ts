import { stripColor } from "../../text/color.js";
import { clip } from "../../text/diff.js";
import { maybeRegex } from "../../text/pattern.js";
import { firstFew } from "../../text/shorten.js";
import { printable } from "./excerpt.js";
import type { LineMatcher } from "./line-matcher.js";
import { showPattern } from "./lines-report.js";

// A line break, or one of the usual ways to write "any character at all".
const SPANS_LINES = /\\(?:[nr]|x0a|u000a)|\[\^\]|\[(?:\\s\\S|\\S\\s|\\d\\D|\\w\\W)\]/i;

/** The lines that hold what must be absent, with their colour codes or without. */
export function absentReport(
  unwanted: readonly LineMatcher[],
  lines: readonly string[],
  text: string,
): string[] {
  if (unwanted.length === 0) return [];
  const plain = lines.map((line) => stripColor(line).replace(/^\uFEFF/, ""));
  const texts = [text, stripColor(text).replaceAll("\r\n", "\n")];
  const starts = unwanted.map(({ pattern }) => texts.map((text) => startOfSpan(maybeRegex(pattern), text)));
  const found = lines.flatMap((line, index) => {
    const matcher = unwanted.find(
      ({ test }, which) =>
        test(line) || asShown(plain[index] as string).some(test) || starts[which]?.includes(index),
    );
    return matcher ? [{ matcher, line: matcher.test(line) ? line : (plain[index] as string), index }] : [];
  });
  return firstFew(found, "line", ({ matcher, line, index }) => {
    const shown = printable(clip(line, line.indexOf(matcher.literal ?? "")));
    return `${showPattern(matcher)} must be absent, but is on line ${index + 1}: ${shown}`;
  });
}

// On a terminal, a carriage return starts the line afresh.
function asShown(line: string): string[] {
  return line.includes("\r") ? [line, ...line.split("\r").filter(Boolean)] : [line];
}

/** For a RegExp that is written to match several lines, the index of the line on which it first does. */
function startOfSpan(regex: RegExp | undefined, text: string): number | undefined {
  if (!regex || !(regex.dotAll || regex.multiline || SPANS_LINES.test(regex.source))) return undefined;
  const inLines = new RegExp(regex.source, `${regex.flags.replace(/[gmy]/g, "")}m`);
  const at = text.search(inLines);
  return at === -1 ? undefined : text.slice(0, Math.min(at, text.length - 1)).split("\n").length - 1;
}
