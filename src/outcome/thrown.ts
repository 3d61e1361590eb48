import type { Callable } from "../core/site.js";
import { known } from "../libraries/known.js";
import { node } from "../libraries/node.js";
import { shared } from "../platform/shared.js";
import { type Class, isClass, isInstance } from "../text/class.js";
import { isReference } from "../text/kind.js";
import { isError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import { authorOf, ENGINE_CLASSES } from "./author.js";
import { hasShape, isNamed } from "./error-shape.js";
import { isFromMatcher } from "./in-matcher.js";
import type { Verdict } from "./outcome.js";

/**
 * Which thrown values are failures: the instances of a class, or those that a predicate accepts.
 *
 * A `UsageError` is never a failure, even if it matches.
 */
export type FailsWith = Class | ((error: unknown) => unknown);

/** What is known of a function that was declared to be an assertion. */
export interface Declaration {
  fn?: Callable;
  failsWith?: FailsWith | undefined;
  /** Set when it only calls a matcher or a plugin, so that no stack need show that. */
  isMatcher?: boolean | undefined;
  /** Set when the error came through its promise. Under Jest, a stack does not show that. */
  awaited?: boolean;
}

const [FAILURES, MALFORMED, CRASHES] = [known("failures"), known("malformed"), known("crashes")];
const [MISUSES, ENVELOPES, CAUSE_READERS] = [known("misuses"), known("envelopes"), known("readCauses")];
const UNEXPECTED: Verdict = { kind: "crash", code: "unexpected" };
const CAUSES_SEARCHED = 20;

// "by-matcher" is the matcher's own throw, whereas "in-matcher" may be its library's report of a failure.
type Mark = "driven" | "crash" | "in-matcher" | "by-matcher";
const marks = shared("thrownMarks", () => new WeakMap<object, Mark>());

/** Records what a thrown value does not show: that it is a crash, or that it came from inside a matcher, tape or its like. */
export function markThrown(error: unknown, mark: Mark): unknown {
  if (isReference(error) && (marks.get(error) ?? "in-matcher") === "in-matcher") marks.set(error, mark);
  return error;
}

/** Whether an assertion library threw this to say no. */
export function isAssertionError(error: unknown): error is Error {
  return readThrown(error).code === "assertion-error";
}

/** What a thrown value means. `declared` is given if its thrower was declared to be an assertion. Never throws. */
export function readThrown(error: unknown, declared?: Declaration): Verdict {
  try {
    const verdict = classify(error, declared ?? {});
    const failsWith = declared?.failsWith;
    if (!failsWith || isUsageError(error))
      return !declared && verdict.code === "plain-error" ? UNEXPECTED : verdict;
    if (isClass(failsWith) ? isInstance(error, failsWith) : accepts(failsWith, error))
      return { kind: "failure", code: "fails-with" };
    if (verdict.code === "in-matcher") return { kind: "refusal", code: "ruled-out" };
    return verdict.kind === "failure" ? UNEXPECTED : verdict;
  } catch {
    return isError(error) ? UNEXPECTED : { kind: "crash", code: "not-an-error" };
  }
}

function classify(error: unknown, declared: Declaration): Verdict {
  if (!isError(error)) return { kind: "crash", code: "not-an-error" };
  if (isUsageError(error)) {
    const { complaint } = error;
    if (complaint === "left-running") return { kind: "unfinished", code: complaint };
    return complaint ? { kind: "crash", code: complaint } : { kind: "refusal", code: "usage" };
  }
  const mark = marks.get(error);
  if (mark === "crash") return UNEXPECTED;
  const behind = causesOf(error).map(accidentAsCause).find(Boolean);
  if (behind) return behind;
  if (hasShape(error, FAILURES) && !hasShape(error, MISUSES)) {
    if (mark === "by-matcher") return { kind: "refusal", code: "in-matcher" };
    return mark === "driven" ? UNEXPECTED : { kind: "failure", code: "assertion-error" };
  }
  const accident = accidentIn(error);
  if (accident) return accident;

  if (isNamed(error, ["TypeError", "RangeError"]) && (authorOf(error) === "person" || isRefusalOfNode(error)))
    return { kind: "refusal", code: "bad-argument" };
  if (isNamed(error, [...ENGINE_CLASSES, "DOMException"]) || authorOf(error) === "node") return UNEXPECTED;
  if (mark === "driven") return { kind: "refusal", code: "in-driver" };
  const enclosed = "cause" in error && hasShape(error, ENVELOPES) ? classify(error.cause, {}) : undefined;
  if (enclosed && enclosed.kind !== "failure") return enclosed;
  return declared.isMatcher ||
    mark === "in-matcher" ||
    hasShape(error, MISUSES) ||
    isFromMatcher(error, declared.fn, declared.awaited)
    ? { kind: "refusal", code: "in-matcher" }
    : { kind: "failure", code: "plain-error" };
}

function isRefusalOfNode(error: Error): boolean {
  return authorOf(error) === "node" && hasShape(error, node.refusals ?? []);
}

function accidentIn(error: Error): Verdict | undefined {
  if (hasShape(error, MALFORMED)) return { kind: "crash", code: "malformed" };
  if (hasShape(error, CRASHES)) return { kind: "crash", code: "system" };
  return ["operator", "built-in"].includes(authorOf(error)) ? { kind: "crash", code: "engine" } : undefined;
}

/** The crash that an error stands for when it is behind another, if any. */
export function accidentAsCause(cause: Error): Verdict | undefined {
  if (isNamed(cause, ["ReferenceError"])) return { kind: "crash", code: "engine" };
  if (isUsageError(cause) || marks.get(cause) === "crash") return UNEXPECTED;
  // JSON.parse and its kin reject bad text by throwing, so an error that is written around theirs is meant.
  if (hasShape(cause, FAILURES) || isNamed(cause, ["SyntaxError", "URIError"])) return undefined;
  return isNamed(cause, ["RangeError"]) && authorOf(cause) === "built-in" ? undefined : accidentIn(cause);
}

/** The errors behind this one: its `cause` or `originalError`, the `errors` of an AggregateError, and theirs in turn. */
export function causesOf(error: Error): Error[] {
  const found = new Set([error]);
  for (const each of found) {
    const { cause, originalError, errors } = each as {
      cause?: unknown;
      originalError?: unknown;
      errors?: unknown;
    };
    const more = Array.isArray(errors) ? (errors as unknown[]) : [];
    for (const inner of [cause, originalError, ...more, ...CAUSE_READERS.flatMap((read) => read(each) ?? [])])
      if (inner && isError(inner) && found.size <= CAUSES_SEARCHED) found.add(inner);
  }
  return [...found].slice(1);
}

function accepts(predicate: (error: unknown) => unknown, error: unknown): boolean {
  // An old-style constructor cannot be told from a predicate, and may return an object when called.
  if (predicate.prototype && error instanceof predicate) return true;
  const answer = predicate(error);
  return typeof answer === "object" ? Array.isArray(answer) : Boolean(answer);
}
