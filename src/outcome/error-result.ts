import { type Comparison, resultAt, type ResultEvent, type Site } from "../core/events.js";
import { blame, type Callable, NOWHERE } from "../core/site.js";
import { known } from "../libraries/known.js";
import { stripColor } from "../text/color.js";
import { framesOf } from "../text/frames.js";
import { errorHeadline, isError } from "../text/show-error.js";
import { showBrief } from "../text/show.js";
import { withoutColorOnlyDiff } from "./plain-assert.js";

/** The fields that assertion libraries put on their errors. */
interface LibraryError extends Error {
  code?: unknown;
  actual?: unknown;
  expected?: unknown;
  /** uvu's diff. */
  details?: unknown;
}

const FALSY = "The expression evaluated to a falsy value:";
const COMPARISON_FIELDS = known("comparisonField");

/** The failed result that a thrown value stands for, at the place that its stack blames, if it has one. */
export function resultOfError(
  error: unknown,
  callback: Callable | undefined,
  otherwise = NOWHERE,
): ResultEvent {
  return resultOfErrorAt(placeOfError(error, callback) ?? otherwise, error);
}

/** The user's line at which a thrown value's stack starts, if it has one. */
export function placeOfError(error: unknown, callback: Callable | undefined): Site | undefined {
  return blame(framesOf(error), 0, callback);
}

/** The failed result that a thrown value stands for, at the place given. */
export function resultOfErrorAt(site: Site, error: unknown): ResultEvent {
  const result = resultAt(site, false, undefined, messageOf(error));
  result.foreign = true;
  const { actual, expected } = isError(error) ? comparisonIn(error) : {};
  if (actual !== undefined || expected !== undefined) [result.actual, result.expected] = [actual, expected];
  return result;
}

function comparisonIn(error: Error): Comparison {
  return (
    COMPARISON_FIELDS.map((field) => Reflect.get(error, field) as Comparison).find(Boolean) ??
    (error as Comparison)
  );
}

function messageOf(error: unknown): string {
  if (!isError(error)) return typeof error === "string" ? stripColor(error) : errorHeadline(error);
  const { message, code, details, actual, expected } = error as LibraryError;
  // node:assert quotes the line that called it, which is no help when that line is ours.
  if (message.startsWith(FALSY) && framesOf(error)[0]?.owner === "proofmark")
    return `${FALSY} ${showBrief(actual)}`;
  const diff = typeof details === "string" ? `\n${details}` : "";
  const text = code === "ERR_ASSERTION" ? withoutColorOnlyDiff(message, actual, expected) + diff : message;
  return stripColor(text).replace(/\n+$/, "");
}
