import type { Completion } from "../core/attempt.js";
import { type Check, failed, gotAndExpected, PASSED } from "../text/check.js";
import { type Class, classNames, isInstance } from "../text/class.js";
import { clip } from "../text/diff.js";
import { isReference } from "../text/kind.js";
import { regexMatches, toRegex } from "../text/pattern.js";
import { showBounded, showInline } from "../text/show-bounded.js";
import { errorHeadline, isError, showError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import { findDifference } from "./deep/find-difference.js";
import { type Invoke, matcherOf, type Pattern } from "./deep/pattern.js";
import { showDifference } from "./deep/report.js";
import { mustGoOn } from "./must-go-on.js";
import { type Pending, whenReady } from "./when-ready.js";

/**
 * What `throwsOk` expects: a RegExp or a `/pattern/` string, a class, or a pattern of `cmpDeeply`.
 *
 * A RegExp is matched against the error's message, or a thrown string. If it spells `Error` or the error's
 * name, it may also match `Name: message`. A built-in class also matches errors from another realm, as under
 * Jest. Anything else, such as a plain string, a plain object or an arrow function, is a `UsageError` before
 * `fn` runs.
 */
export type ExpectedError = RegExp | string | Class | Pattern;

interface Expectation {
  readonly description: string;
  readonly check: (error: unknown) => Pending<Check>;
  readonly namesUsageError?: boolean;
}

/** The check behind `diesOk`. */
export function checkDied(outcome: Completion): Check {
  passOnOwn(outcome);
  return outcome.threw ? PASSED : failed(() => gotAndExpected(showCompletion(outcome), "an exception"));
}

/** The check behind `livesOk`. */
export function checkLived(outcome: Completion): Check {
  passOnOwn(outcome);
  return outcome.threw ? failed(() => gotAndExpected(showCompletion(outcome), "no exception")) : PASSED;
}

/** Makes the check behind `throwsOk`. A malformed expectation is refused at once, before anything has run. */
export function throwsCheck(expected: unknown, invoke: Invoke): (outcome: Completion) => Pending<Check> {
  const { description, check, namesUsageError } = toExpectation(expected, invoke);
  return (outcome) => {
    if (outcome.threw && mustGoOn(outcome.error) && !(namesUsageError && isUsageError(outcome.error))) {
      throw outcome.error;
    }
    return whenReady(outcome.threw ? check(outcome.error) : NO, ({ pass, diag }) =>
      pass
        ? PASSED
        : failed(() => `${gotAndExpected(showCompletion(outcome), description)}\n${diag()}`.trimEnd()),
    );
  };
}

/** Throws on what Proofmark itself threw inside a callback. */
export function passOnOwn(outcome: Completion): void {
  if (outcome.threw && mustGoOn(outcome.error)) throw outcome.error;
}

const NO = failed(() => "");
const NAMESAKE = failed(() => "    It is an instance of another class with that name.");
const NO_TEXT = failed(() => "    What was thrown has no message to match.");

function toExpectation(expected: unknown, invoke: Invoke): Expectation {
  if (matcherOf(expected)) return ofPattern(expected, invoke);
  if (typeof expected === "function" && expected.prototype) return ofClass(expected as Class);
  const rule = 'a RegExp, a "/pattern/" string, a class, or a pattern such as partial() or satisfies()';
  return ofRegex(toRegex(expected, "What throwsOk expects", rule));
}

function ofPattern(pattern: unknown, invoke: Invoke): Expectation {
  return {
    description: showInline(pattern),
    check: (error) =>
      whenReady(findDifference(error, pattern, invoke), (difference) => {
        if (!difference) return PASSED;
        // Anything less would only repeat the error and the pattern.
        const saysMore = difference.path ?? difference.why ?? difference.expected !== pattern;
        return saysMore ? failed(() => showDifference(difference)) : NO;
      }),
  };
}

function ofClass(Class: Class): Expectation {
  const namesUsageError = Class.name === "UsageError";
  return {
    description: `an instance of ${Class.name || "an anonymous class"}`,
    namesUsageError,
    check(error) {
      if (isInstance(error, Class)) return PASSED;
      return isReference(error) && classNames(error).includes(Class.name) ? NAMESAKE : NO;
    },
  };
}

function ofRegex(regex: RegExp): Expectation {
  return {
    description: `an exception that matches ${clip(String(regex))}`,
    namesUsageError: regex.source.includes("UsageError"),
    check(error) {
      const texts = textsOf(error, regex);
      if (texts.length === 0) return NO_TEXT;
      return texts.some((text) => regexMatches(regex, text)) ? PASSED : NO;
    },
  };
}

// The name counts only if the pattern spells it, or /range/i would match every RangeError.
function textsOf(error: unknown, { source }: RegExp): string[] {
  if (isError(error) && (source.includes("Error") || source.includes(error.name))) {
    return [error.message, errorHeadline(error)];
  }
  try {
    const text = typeof error === "string" ? error : (error as { message?: unknown }).message;
    return typeof text === "string" ? [text] : [];
  } catch {
    return [];
  }
}

const MAX_LINES = 25;

function showCompletion(outcome: Completion): string {
  if (!outcome.threw) return `no exception; it returned ${showInline(outcome.value)}`;
  if (!isError(outcome.error)) return `a thrown ${showBounded(outcome.error)}`;
  const lines = showError(outcome.error).split("\n");
  // The places come last, and are kept.
  if (lines.length > MAX_LINES) lines.splice(MAX_LINES - 5, lines.length - MAX_LINES + 1, "...");
  return lines.map((line) => clip(line)).join("\n");
}
