import { extname } from "node:path";
import { clip } from "../../text/diff.js";
import { showPath } from "../../text/frames.js";
import { tagOf } from "../../text/kind.js";
import { regexMatches, toRegex } from "../../text/pattern.js";
import { showInline } from "../../text/show-bounded.js";
import { show } from "../../text/show.js";
import { checkKeys, refuse } from "../../text/usage.js";
import { toList } from "../members.js";
import type { Warning } from "./catch.js";

/**
 * A warning's text or pattern, from either source. `carped` demands `process.emitWarning`, for one warning or
 * several in a row, and `category` demands this type or code.
 *
 * The text of `console.warn` is its arguments, as `util.format` joins them. That of `process.emitWarning` is
 * the message alone. Its type is `"Warning"` unless one is given, and for an error it is the error's `name`.
 * An unknown key, or `{}`, is a `UsageError`.
 */
export type ExpectedWarning<Text = string> =
  | Text
  | { readonly carped: Text | readonly Text[]; readonly category?: string }
  | { readonly category: string };

/** What one warning must be. */
export interface Expectation {
  readonly description: string;
  /** Its exact text, if that is what was given. */
  readonly text?: string | undefined;
  readonly matches: (warning: Warning) => boolean;
}

/** Reads a text or a pattern, and refuses anything else. */
export type Wording = (subject: string, given: unknown) => Expectation;

/** One expectation for each warning that is to come. */
export function toExpectations(tool: string, expected: unknown, wording: Wording): Expectation[] {
  const subject = `A warning given to ${tool}`;
  return listOf(expected === undefined ? [] : expected).flatMap((item) => {
    if (tagOf(item) !== "Object") return [wording(subject, item)];
    checkKeys(subject, item, ["carped", "category"]);
    const fields = item as { carped?: unknown; category?: unknown };
    const origin = "category" in fields ? ofCategory(tool, fields.category) : CARPED;
    if ("carped" in fields)
      return toList(`What is carped in ${tool}`, fields.carped).map((text) =>
        both(wording(subject, text), origin),
      );
    if (origin === CARPED) refuse(subject, 'an object with "carped" or "category"', item);
    return [both(ANY_TEXT, origin)];
  });
}

/** The warning has exactly this text. */
export const exactly: Wording = (subject, given) => {
  if (typeof given !== "string") refuse(subject, "a string (warningLike takes patterns)", given);
  return { description: quote(given), text: given, matches: ({ text }) => text === given };
};

/** The warning's text matches, alone or with its place after it. */
export const byPattern: Wording = (subject, given) => {
  const regex = toRegex(given, subject, 'a RegExp, a "/pattern/" string or { category }');
  return {
    description: showInline(regex),
    matches: (warning) => regexMatches(regex, warning.text) || matchesPlace(regex, warning),
  };
};

/** How much of a text a list of warnings shows. */
export const TEXT_WIDTH = 120;

/** A warning's text, on one line. */
export function quote(text: string): string {
  return show(clip(text, 0, TEXT_WIDTH), { breakLength: Infinity });
}

const ANY_TEXT: Expectation = { description: "any text", matches: () => true };
const CARPED: Expectation = {
  description: "from process.emitWarning",
  matches: ({ source }) => source === "process.emitWarning",
};

function ofCategory(tool: string, category: unknown): Expectation {
  if (typeof category !== "string" || category === "")
    refuse(`A category given to ${tool}`, "a warning's type or code", category);
  return {
    description: `${CARPED.description} (${category})`,
    matches: ({ categories }) => categories.includes(category),
  };
}

function both(one: Expectation, other: Expectation): Expectation {
  return {
    description: `${one.description} ${other.description}`,
    text: one.text,
    matches: (warning) => one.matches(warning) && other.matches(warning),
  };
}

function listOf(given: unknown): unknown[] {
  return Array.isArray(given) ? Array.from(given) : [given];
}

// The pattern must show that it means the place, or /deprecated/ would match any warning from deprecated.js.
function matchesPlace(regex: RegExp, { text, file, line }: Warning): boolean {
  const head = `${text} at ${showPath(file)}`;
  const whole = `${head} line ${line}.`;
  const landmarks: [start: number, end: number][] = [
    [text.length - 1, `${text} at `.length + 1],
    [head.length - (extname(file) || showPath(file)).length, head.length],
    [head.length + 1, whole.length - 1],
  ];
  return [...whole.matchAll(new RegExp(regex, `${regex.flags.replace("g", "")}g`))].some(
    ({ index, 0: match }) => landmarks.some(([start, end]) => index <= start && index + match.length >= end),
  );
}
