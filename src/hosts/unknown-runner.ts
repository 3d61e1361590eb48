import { shared } from "../platform/shared.js";
import { type HookedRunner, hookedRunner } from "./common/each-test.js";
import { processScope } from "./common/process-scope.js";
import { GIVE_HOOKS } from "./common/unwatched.js";
import { exitCodeCounts } from "./evidence/plain-or-runner.js";
import { tapRun } from "./plain-script.js";

const NAME = "this runner";

/**
 * A runner of which we know only that a test fails by throwing. Until it is given that runner's hooks, its tests
 * share one scope, which can watch a check only if the exit code counts.
 */
export function unknownRunner(): HookedRunner {
  return shared("unknownRunner", () => {
    const outside = processScope(NAME, { unwatched: () => (exitCodeCounts() ? undefined : GIVE_HOOKS) });
    // Hooks and settings may have been put there before the first test showed that this is no plain script.
    outside.hub.outer = tapRun().hub;
    return hookedRunner(NAME, outside);
  });
}
