import { type Event, isFailure } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import type { Hub } from "../core/hub.js";
import { decideExitCode } from "../platform/exit.js";
import { shared } from "../platform/shared.js";
import { commentLines } from "../tap/write.js";
import { type HookedRunner, hookedRunner } from "./common/each-test.js";
import { processScope } from "./common/process-scope.js";
import { deliver } from "./common/throwing.js";
import { GIVE_HOOKS } from "./common/unwatched.js";
import { reportsByMessage } from "./evidence/entry.js";
import { exitCodeCounts } from "./evidence/plain-or-runner.js";
import { tapRun } from "./plain-script.js";

const NAME = "this runner";
const SWALLOWED =
  "That failure was thrown, but the process would have exited with 0. " +
  'If it was caught on purpose, call setHost("throw").';

const state = shared<{ runner?: HookedRunner; guessed?: boolean; failed?: true }>(
  "unknownRunner",
  () => ({}),
);

/**
 * A runner of which we know only that a test fails by throwing. Until it is given that runner's hooks, its tests
 * share one scope, which can watch a check only if the exit code counts. If even that much is `guessed`, a
 * failure goes into the exit code too.
 */
export function unknownRunner({ guessed = false } = {}): HookedRunner {
  state.guessed = guessed;
  if (state.runner) return state.runner;
  const outside = processScope(NAME, { write, unwatched: () => (exitCodeCounts() ? undefined : GIVE_HOOKS) });
  // Hooks and settings may have been put there before the first test showed that this is no plain script.
  outside.hub.outer = tapRun().hub;
  return (state.runner = hookedRunner(NAME, outside));
}

function write(event: Event, hub: Hub): void {
  if (state.guessed && !state.failed && isFailure(event) && !reportsByMessage()) {
    state.failed = true;
    decideExitCode((exitCode) => {
      if (exitCode === 0) process.stderr.write(commentLines(`${failureReport([event])}\n${SWALLOWED}`));
      return exitCode || 1;
    });
  }
  deliver(event, hub);
}
