import { attempt, isThenable, unwrap } from "../core/attempt.js";
import { markThrown } from "../outcome/thrown.js";
import type { Matcher } from "./color/matcher-utils.js";

/**
 * Runs `call`, which is to call the matcher that it is given. If the matcher throws or rejects, this throws the same
 * error, marked as the matcher's own. Otherwise that of an assertion inside the matcher would look like its verdict,
 * and Bun would replace the reason for a rejection.
 */
export function withMatcherError(matcher: Matcher, call: (matcher: Matcher) => unknown): unknown {
  const errors: unknown[] = [];
  const watched: Matcher = function (...args) {
    try {
      const result = matcher.apply(this, args);
      if (isThenable(result)) result.then(undefined, (reason: unknown) => errors.push(reason));
      return result;
    } catch (error) {
      errors.push(error);
      throw error;
    }
  };
  return attempt(
    () => call(watched),
    (ending) =>
      unwrap(errors.length > 0 ? { threw: true, error: markThrown(errors[0], "by-matcher") } : ending),
  );
}
