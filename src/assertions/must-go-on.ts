import { isOwnFailure } from "../hosts/common/assertion-error.js";
import { isOwnError } from "../text/usage.js";

/**
 * Whether Proofmark threw this, and not the code under test: it was misused, it is stopping the run, or a check
 * failed under a runner. Catching it would hide that.
 */
export function mustGoOn(error: unknown): boolean {
  return isOwnError(error) || isOwnFailure(error);
}
