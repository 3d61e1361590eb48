import { attempt, isThenable, unwrap } from "../core/attempt.js";
import { globals } from "../hosts/common/runner.js";
import type { Matcher } from "./color/matcher-utils.js";

/**
 * Runs `call`, which is to call the matcher that it is given. Bun replaces the reason for a matcher's rejection
 * with an error of its own, so that a refusal cannot be told from a crash. This throws the reason itself.
 */
export function keepingRejection(matcher: Matcher, call: (matcher: Matcher) => unknown): unknown {
  if (!("Bun" in globals)) return call(matcher);
  const reasons: unknown[] = [];
  const noting: Matcher = function (...args) {
    const result = matcher.apply(this, args);
    if (isThenable(result)) result.then(undefined, (reason) => reasons.push(reason));
    return result;
  };
  return attempt(
    () => call(noting),
    (ending) => unwrap(reasons.length > 0 ? { threw: true, error: reasons[0] } : ending),
  );
}
