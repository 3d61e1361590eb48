import { alignLines, clip, showDiff } from "../../text/diff.js";
import { firstFew } from "../../text/shorten.js";
import { plural } from "../../text/show.js";
import { differOnlyInSpace, escapeSpace } from "../../text/space.js";
import { stripColor } from "../../text/color.js";
import { excerpt, printable, printableInDiff } from "./excerpt.js";
import type { LineMatcher } from "./line-matcher.js";
import type { LineOrder, Taken } from "./orders.js";

/** How far the patterns got. */
interface Placement {
  order: LineOrder;
  wanted: readonly LineMatcher[];
  lines: readonly string[];
  taken: Taken;
}

const RULES: Record<LineOrder, string> = {
  exact: "be the whole text",
  consecutive: "take consecutive lines",
  ordered: "take lines in order",
  any: "take a line each, in any order",
};
const PATTERNS_BEFORE = 8;

/** Which pattern took which line, why the next took none, and the text there. */
export function linesReport(placement: Placement): string[] {
  const { order, wanted, lines, taken } = placement;
  const missed = taken.includes(undefined) ? taken.indexOf(undefined) : taken.length;
  const first = Math.max(0, missed - PATTERNS_BEFORE);
  const rows = taken.slice(first).map((line, offset) => {
    const pattern = `  pattern ${first + offset + 1}, ${showPattern(wanted[first + offset] as LineMatcher)},`;
    return { line, index: first + offset, pattern };
  });
  const listed = firstFew(
    rows,
    "pattern",
    ({ line, index, pattern }) =>
      line === undefined
        ? `${pattern} took no line${whyNot(placement, index)}`
        : `${pattern} took line ${line + 1}`,
    2 * PATTERNS_BEFORE,
  );
  const focus = order === "any" ? 0 : (taken[missed - 1] ?? -1) + 1;
  return [
    `Expected ${plural(wanted.length, "pattern")} to ${RULES[order]}:`,
    ...(first > 0 ? [`  ... ${plural(first, "pattern")} before these each took a line`] : []),
    ...listed,
    ...(missed === wanted.length ? [`  line ${missed + 1} was left over`] : []),
    ...(taken.length < wanted.length
      ? [`  ${plural(wanted.length - taken.length, "more pattern")} not tried`]
      : []),
    ...(order === "exact" ? [diff(placement)] : excerpt(lines, focus)),
  ];
}

function whyNot({ lines, taken, wanted }: Placement, index: number): string {
  const { test, literal } = wanted[index] as LineMatcher;
  const match = lines.findIndex((line) => test(line));
  if (match !== -1) {
    const owner = taken.indexOf(match);
    return `: it matches line ${match + 1}, which ${owner === -1 ? "is out of place" : `pattern ${owner + 1} took`}`;
  }
  const colored = lines.findIndex((line) => test(stripColor(line)));
  if (colored !== -1) return `: it would match line ${colored + 1} without its colour codes. Use scrub(text)`;
  if (literal === undefined) return "";
  const spaced = lines.findIndex((line) => differOnlyInSpace(line, literal));
  if (spaced !== -1)
    return `: line ${spaced + 1} differs only in white space: '${escapeSpace(clip(lines[spaced] as string))}'`;
  const part = literal === "" ? -1 : lines.findIndex((line) => line.includes(literal));
  return part === -1 ? "" : `: it is only a part of line ${part + 1}. For that, use a RegExp`;
}

function diff({ wanted, lines }: Placement): string {
  const expected = wanted.map(({ pattern, test }) => ({ test, toString: () => String(pattern) }));
  return showDiff(
    alignLines(expected, lines, ({ test }, line) => test(line)),
    { escape: printableInDiff },
  );
}

/** A pattern as a report shows it. */
export function showPattern({ pattern, literal }: LineMatcher): string {
  const text = printable(clip(String(pattern)));
  return literal === undefined ? text : `'${text}'`;
}
