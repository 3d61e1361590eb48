import { types } from "node:util";
import { findDifference } from "../assertions/deep/find-difference.js";
import { matcherOf } from "../assertions/deep/pattern.js";
import { satisfies } from "../assertions/deep/patterns.js";
import { showDifference } from "../assertions/deep/report.js";
import { isThenable } from "../core/attempt.js";
import { isBareChain } from "../outcome/chains.js";
import { readAnswer } from "../outcome/returned.js";
import { clip } from "../text/diff.js";
import { classNames } from "../text/class.js";
import { regexMatches } from "../text/pattern.js";
import { showError } from "../text/show-error.js";
import { show, showBrief } from "../text/show.js";
import { UsageError } from "../text/usage.js";
import { type AsymmetricMatcher, isAsymmetric } from "./expected.js";
import { valueMismatch } from "./mismatch.js";

/** Why a predicate does not accept a value, if it does not. */
export function askPredicate(got: unknown, predicate: (got: unknown) => unknown): string | undefined {
  const mismatch = (how: string): string =>
    `${valueMismatch(got, clip(String(predicate).replace(/\s+/g, " ")))}\nThe predicate ${how}`;
  let answer: unknown;
  try {
    answer = predicate(got);
  } catch (error) {
    return mismatch(`threw ${showError(error)}`);
  }
  if (isBareChain(answer)) return mismatch("returned expect(...), and called no matcher.");
  // A predicate that ends in `indexOf` or `search` says no by this, though it is truthy.
  if (answer === -1 && answer !== got) return mismatch("returned -1. To look for a text, use includes().");
  checkSettled(answer);
  return readAnswer(answer).pass ? undefined : mismatch(`returned ${showBrief(answer)}.`);
}

/** How a value differs from one that may be, or hold, a pattern or an asymmetric matcher. */
export function compareDeeply(got: unknown, wanted: unknown): string | undefined {
  // What was compared may itself be a function or a RegExp.
  if (typeof wanted === "function" && typeof got !== "function")
    return askPredicate(got, wanted as () => unknown);
  if (types.isRegExp(wanted) && typeof got === "string")
    return regexMatches(wanted, got) ? undefined : valueMismatch(got, show(wanted));
  if (got === wanted) return undefined;
  const difference = findDifference(got, withPatterns(wanted, new Set()), (callback) => callback());
  checkSettled(difference);
  if (!difference) return undefined;
  return isAsymmetric(wanted) ? valueMismatch(got, showMatcher(wanted)) : showDifference(difference);
}

// A copy in which each asymmetric matcher is a pattern. What holds none is left as it is.
function withPatterns(wanted: unknown, open: Set<unknown>): unknown {
  if (isAsymmetric(wanted))
    return satisfies((got: never) => wanted.asymmetricMatch(got), showMatcher(wanted));
  const isPlain =
    Array.isArray(wanted) || (typeof wanted === "object" && classNames(wanted).join() === "Object");
  if (!isPlain || matcherOf(wanted) || open.has(wanted)) return wanted;
  open.add(wanted);
  const changed = Object.entries(wanted as object).flatMap(([key, part]) => {
    const pattern = withPatterns(part, open);
    return Object.is(pattern, part) ? [] : [[key, pattern] as const];
  });
  open.delete(wanted);
  if (changed.length === 0) return wanted;
  return Object.assign(Array.isArray(wanted) ? [] : {}, wanted, Object.fromEntries(changed));
}

function showMatcher(matcher: AsymmetricMatcher): string {
  const name = classNames(matcher)[0] ?? "Object";
  const { sample, inverse } = matcher as { sample?: unknown; inverse?: unknown };
  if (!("sample" in matcher)) return showBrief(matcher);
  return `${inverse ? "not " : ""}${name}${sample === undefined ? "" : ` ${showBrief(sample)}`}`;
}

function checkSettled<Answer>(answer: Answer): asserts answer is Exclude<Answer, PromiseLike<unknown>> {
  if (isThenable(answer))
    throw new UsageError("A predicate returned a promise, which is always truthy. It must not be async.");
}
