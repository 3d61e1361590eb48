import { isAssertionError, isCrash } from "../capture/foreign.js";
import { classNames, isClass, isInstance } from "../text/class.js";
import { framesOf } from "../text/frames.js";
import { isError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import type { FailsWith } from "./options.js";

const ACCIDENTS = ["TypeError", "RangeError", "ReferenceError", "SyntaxError", "URIError", "EvalError"];
// Plain errors in which a library says that the assertion could not work: Jest's for a malformed result, chai's
// for a misspelling, and Vitest's for a custom matcher outside its runner.
const COMPLAINTS =
  /^(Unexpected return from a matcher function|Invalid Chai property|Vitest failed to access)/;

/** Whether what an assertion threw is its way to say "no", and not a crash. Never throws. */
export function isFailureThrown(error: unknown, failsWith: FailsWith | undefined): boolean {
  try {
    if (isUsageError(error)) return false;
    if (failsWith) return isClass(failsWith) ? isInstance(error, failsWith) : accepts(failsWith, error);
    return isAssertionError(error) || (isError(error) && !isCrash(error) && !isAccident(error));
  } catch {
    return false;
  }
}

function accepts(predicate: (error: unknown) => unknown, error: unknown): boolean {
  // An old-style constructor cannot be told from a predicate, and may return an object when called.
  if (predicate.prototype && error instanceof predicate) return true;
  const answer = predicate(error);
  return typeof answer === "object" ? Array.isArray(answer) : Boolean(answer);
}

function isAccident(error: NodeJS.ErrnoException): boolean {
  if ([error.name, ...classNames(error)].some((name) => ACCIDENTS.includes(name))) return true;
  if (error.syscall !== undefined || error.errno !== undefined || COMPLAINTS.test(error.message)) return true;
  // Node's own errors, such as a module that is not found.
  return error.code !== undefined && framesOf(error)[0]?.file.startsWith("node:") === true;
}
