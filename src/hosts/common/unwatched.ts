import { UsageError } from "../../text/usage.js";
import type { TestScope } from "./test-scope.js";
import { throwingScope } from "./throwing.js";

/**
 * A scope whose end we would never see, so it refuses whatever has to be checked then. Use it for one check only:
 * a refused `testOut` would still hold back the results after it.
 */
export function unwatchedScope(runner: string): TestScope {
  return throwingScope(runner, undefined, () => {
    throw new UsageError(
      `Proofmark cannot see this file end under this version of ${runner}, so it could not check that a plan, ` +
        "a testOut or an asynchronous check is finished. " +
        "Import it at the top of the test file, or upgrade the runner.",
    );
  });
}
