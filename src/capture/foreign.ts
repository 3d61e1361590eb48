import { resultAt, type ResultEvent } from "../core/events.js";
import { blame, type Callable, NOWHERE } from "../core/site.js";
import { classNames } from "../text/class.js";
import { stripColor } from "../text/color.js";
import { framesOf } from "../text/frames.js";
import { isReference } from "../text/kind.js";
import { shared } from "../platform/shared.js";
import { errorHeadline, isError } from "../text/show-error.js";
import { showBrief } from "../text/show.js";
import { withoutColorOnlyDiff } from "./plain-assert.js";

/** The fields that assertion libraries put on their errors. */
interface LibraryError extends Error {
  code?: unknown;
  matcherResult?: { actual?: unknown; expected?: unknown };
  actual?: unknown;
  expected?: unknown;
  /** uvu's diff. */
  details?: unknown;
}

const FALSY = "The expression evaluated to a falsy value:";
// chai, Vitest and node:assert; sinon.assert; sinon's mocks; Jest; Vitest's custom matchers.
const FAILURE_NAMES = [
  "AssertionError",
  "AssertError",
  "ExpectationError",
  "JestAssertionError",
  "JestExtendError",
];

const crashes = shared("crashes", () => new WeakSet());

/** Whether an assertion library threw this to say "no". By shape, since `instanceof` fails across realms. */
export function isAssertionError(error: unknown): error is Error {
  if (!isError(error) || isCrash(error)) return false;
  const { name, code, matcherResult } = error as LibraryError;
  if (matcherResult || code === "ERR_ASSERTION" || FAILURE_NAMES.includes(name)) return true;
  return classNames(error).some((className) => FAILURE_NAMES.includes(className));
}

/** Records that a thrown value is a crash, whatever it looks like: it came from code that never fails by throwing. */
export function markCrash(error: unknown): unknown {
  if (isReference(error)) crashes.add(error);
  return error;
}

/** Whether {@link markCrash} has had this value. */
export function isCrash(error: unknown): boolean {
  return crashes.has(error as object);
}

/** The failed result that a thrown value stands for, at the place that its stack blames, if it has one. */
export function resultOfError(
  error: unknown,
  callback: Callable | undefined,
  otherwise = NOWHERE,
): ResultEvent {
  const site = blame(framesOf(error), 0, callback) ?? otherwise;
  const result = resultAt(site, false, undefined, messageOf(error));
  result.foreign = true;
  const { actual, expected } = isError(error)
    ? ((error as LibraryError).matcherResult ?? (error as LibraryError))
    : {};
  if (actual !== undefined || expected !== undefined) [result.actual, result.expected] = [actual, expected];
  return result;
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
