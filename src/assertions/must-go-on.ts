import { isOwnFailure } from "../core/hosts/assertion-error.js";
import { wasUnwound } from "../core/stop.js";
import { isUsageError } from "../text/usage.js";

/**
 * Whether Proofmark threw this, and not the code under test: it was misused, a skip-all or a bail-out is
 * leaving the callback, or a check inside failed under a runner. Catching it would hide that.
 */
export function mustGoOn(error: unknown): boolean {
  try {
    return isUsageError(error) || wasUnwound({ threw: true, error }) || isOwnFailure(error);
  } catch {
    return false;
  }
}
