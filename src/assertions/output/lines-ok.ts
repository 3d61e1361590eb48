import { type LinePattern, splitLines } from "../../text/pattern.js";
import { checkKeys, refuse, UsageError } from "../../text/usage.js";
import { absentMatchers, lineMatchers } from "./line-matcher.js";
import { absentReport } from "./absent.js";
import { linesReport } from "./lines-report.js";
import { type LineOrder, ORDERS } from "./orders.js";
import { defineCheck } from "../define-check.js";

/** Options of {@link linesOk}. */
export interface LinesOptions {
  /** How the patterns must lie in the text. `"exact"` by default. */
  order?: LineOrder | undefined;
  /**
   * What no line may hold. Here a string is looked for anywhere in a line, and colour codes hide nothing.
   * Each line of a string is a pattern of its own. A RegExp that has `\n`, `[^]`, `[\s\S]` or the flag `s` or
   * `m` is also tried across lines. With this option, the list of patterns may be empty.
   */
  absent?: LinePattern | readonly LinePattern[] | undefined;
}

/**
 * Passes if each pattern takes a line of the text for itself. A string must be the whole line, and a RegExp or a
 * `/pattern/` string must match in it. A failure tells which pattern took which line.
 *
 * Give the patterns as a list, or as one string of several lines. LF and CRLF both end a line.
 */
export const linesOk = defineCheck(
  "linesOk(text, patterns, options?, name?)",
  (
    ctx,
    text: string,
    patterns: LinePattern | readonly LinePattern[],
    options: LinesOptions = {},
    name?: string,
  ): boolean => {
    if (typeof text !== "string") refuse("The text given to linesOk", "a string", text);
    checkKeys("The options of linesOk", options, ["order", "absent"]);
    const wanted = lineMatchers(patterns);
    const unwanted = "absent" in options ? absentMatchers(options.absent) : [];
    const { order = wanted.length === 0 ? "any" : "exact" } = options;
    if (typeof order !== "string" || !Object.hasOwn(ORDERS, order))
      refuse("The order", '"exact", "consecutive", "ordered" or "any"', order);
    if (wanted.length === 0 && (unwanted.length === 0 || order === "exact"))
      throw new UsageError('linesOk was given no patterns. To show that a text is empty, use is(text, "").');

    const lines = text === "" ? [] : splitLines(text.replaceAll("\r\n", "\n"));
    const taken = ORDERS[order](wanted, lines);
    const placed =
      taken.length === wanted.length &&
      !taken.includes(undefined) &&
      (order !== "exact" || lines.length === wanted.length);
    const found = absentReport(unwanted, lines, text);
    return ctx.ok(placed && found.length === 0, name, () => [
      ...(placed ? [] : linesReport({ order, wanted, lines, taken })),
      ...found,
    ]);
  },
);
