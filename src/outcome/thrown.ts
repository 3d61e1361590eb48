import { known } from "../libraries/known.js";
import type { ErrorShape } from "../libraries/library.js";
import { shared } from "../platform/shared.js";
import { type Class, classNames, isClass, isInstance } from "../text/class.js";
import { framesOf } from "../text/frames.js";
import { isReference } from "../text/kind.js";
import { isError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import type { Verdict } from "./outcome.js";
import { sourceAt } from "./source.js";

/** Which thrown values are failures: the instances of a class, or those that a predicate accepts. */
export type FailsWith = Class | ((error: unknown) => unknown);

const [FAILURES, MALFORMED, CRASHES] = [known("failures"), known("malformed"), known("crashes")];
const ENGINE_WORDS = known("engineWords");
const ARGUMENT_CLASSES = ["TypeError", "RangeError"];
const ENGINE_CLASSES = [...ARGUMENT_CLASSES, "ReferenceError", "SyntaxError", "URIError", "EvalError"];
const CONSTRUCTION = /^(throw\s+)?(new\s+)?[\w$.]*Error\(/;
const UNEXPECTED: Verdict = { kind: "crash", code: "unexpected" };

const driven = shared("crashes", () => new WeakSet());

/** Records that a value was thrown inside tape or its like, which never say no by throwing. */
export function markDriven(error: unknown): unknown {
  if (isReference(error)) driven.add(error);
  return error;
}

/** Whether an assertion library threw this to say no. */
export function isAssertionError(error: unknown): error is Error {
  return readThrown(error).code === "assertion-error";
}

/** What a thrown value means. `declared` is given if its thrower was declared to be an assertion. Never throws. */
export function readThrown(error: unknown, declared?: { failsWith?: FailsWith | undefined }): Verdict {
  try {
    const verdict = classify(error);
    const failsWith = declared?.failsWith;
    if (!failsWith || isUsageError(error))
      return !declared && verdict.code === "plain-error" ? UNEXPECTED : verdict;
    if (isClass(failsWith) ? isInstance(error, failsWith) : accepts(failsWith, error))
      return { kind: "failure", code: "fails-with" };
    return verdict.kind === "failure" ? UNEXPECTED : verdict;
  } catch {
    return isError(error) ? UNEXPECTED : { kind: "crash", code: "not-an-error" };
  }
}

function classify(error: unknown): Verdict {
  if (!isError(error)) return { kind: "crash", code: "not-an-error" };
  if (isUsageError(error)) {
    const { complaint } = error;
    if (complaint === "left-running") return { kind: "unfinished", code: complaint };
    return complaint ? { kind: "crash", code: complaint } : { kind: "refusal", code: "usage" };
  }
  // By name, since `instanceof` fails across realms.
  const names = [error.name, ...classNames(error)];
  const fits = (shape: ErrorShape): boolean => hasShape(error, names, shape);
  if (FAILURES.some(fits))
    return driven.has(error) ? UNEXPECTED : { kind: "failure", code: "assertion-error" };
  if (MALFORMED.some(fits)) return { kind: "crash", code: "malformed" };
  if (CRASHES.some(fits)) return { kind: "crash", code: "system" };
  if (isEngineError(error)) return { kind: "crash", code: "engine" };
  if (names.some((name) => ARGUMENT_CLASSES.includes(name))) return { kind: "refusal", code: "bad-argument" };
  if (names.some((name) => ENGINE_CLASSES.includes(name)) || isNodeError(error)) return UNEXPECTED;
  return driven.has(error)
    ? { kind: "refusal", code: "in-driver" }
    : { kind: "failure", code: "plain-error" };
}

function hasShape(
  error: NodeJS.ErrnoException,
  names: string[],
  { name, code, field, message }: ErrorShape,
): boolean {
  return (
    (name === undefined || names.includes(name)) &&
    (code?.test(String(error.code)) ?? true) &&
    (field === undefined || Reflect.get(error, field) !== undefined) &&
    (message?.test(error.message) ?? true)
  );
}

function isEngineError(error: NodeJS.ErrnoException): boolean {
  if (error.code !== undefined || !ENGINE_CLASSES.includes(classNames(error)[0] ?? "")) return false;
  const [top] = framesOf(error);
  if (top?.file === "<anonymous>") return true;
  // A refusal may be worded like the engine's own errors, but only a refusal's stack starts at `new TypeError`.
  return (
    ENGINE_WORDS.some((words) => words.test(error.message)) &&
    !(top && CONSTRUCTION.test(sourceAt(top).after))
  );
}

function isNodeError(error: NodeJS.ErrnoException): boolean {
  return error.code !== undefined && framesOf(error)[0]?.file.startsWith("node:") === true;
}

function accepts(predicate: (error: unknown) => unknown, error: unknown): boolean {
  // An old-style constructor cannot be told from a predicate, and may return an object when called.
  if (predicate.prototype && error instanceof predicate) return true;
  const answer = predicate(error);
  return typeof answer === "object" ? Array.isArray(answer) : Boolean(answer);
}
