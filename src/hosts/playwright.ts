import { ownRequire } from "../platform/own-files.js";
import { AFTER_LAST_ATTEMPT } from "../libraries/playwright.js";
import { captureSoftError, isCapturing } from "../outcome/reported.js";
import { isAssertionError, markThrown } from "../outcome/thrown.js";
import { isError } from "../text/show-error.js";
import { processScope } from "./common/process-scope.js";
import { endOrThrow } from "./common/rejections.js";
import type { Runner } from "./common/runner.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { IMPORT_EARLIER } from "./common/unwatched.js";

/** One line of a test's report. Each `expect` is one. */
interface Step {
  complete: (result: { error?: unknown; softError?: unknown }) => void;
}

/** What we use of `test.info()`, of which each try of a test has its own. */
interface TestInfo {
  status?: string;
  _addStep?: (data: { category: string }, ...rest: unknown[]) => Step;
  _tracing?: { stopIfNeeded?: () => Promise<void> };
}

/** The module in which Playwright keeps what it is doing. */
interface State {
  currentTestInfo(): TestInfo | null;
  currentlyLoadingFileSuite(): unknown;
  isWorkerProcess(): boolean;
}

const NAME = "Playwright";
const STATE = /[\\/]playwright[\\/]lib[\\/](common[\\/])?globals\.js$/;
const IN_A_TEST = "Make the check in a test or a hook.";

/** Playwright Test, if it is loading or running tests in this process. That it has been imported is not enough. */
export function playwrightRunner(): Runner | undefined {
  const { cache } = ownRequire();
  const state = cache[Object.keys(cache).find((file) => STATE.test(file)) ?? ""]?.exports as
    State | undefined;
  if (!state?.isWorkerProcess() && !state?.currentlyLoadingFileSuite()) return undefined;
  // A worker's exit code does not count. But the main process loads each file too, and its code does.
  const outside = processScope(NAME, {
    unwatched: () => (state.isWorkerProcess() && !state.currentlyLoadingFileSuite() ? IN_A_TEST : undefined),
  });
  const tries = new WeakMap<TestInfo, TestScope>();
  return {
    hub() {
      const info = state.currentTestInfo();
      if (info && !tries.has(info)) tries.set(info, follow(info, outside));
      return ((info && tries.get(info)) ?? outside).hub;
    },
  };
}

// The public way to a test's end is a fixture, which only the user can install. This is its last step.
function follow(info: TestInfo, outside: TestScope): TestScope {
  const tracing = info._tracing;
  const stop = tracing?.stopIfNeeded?.bind(tracing);
  const scope = throwingScope(NAME, outside, { unwatched: () => (stop ? undefined : IMPORT_EARLIER) });
  if (tracing && stop) tracing.stopIfNeeded = () => endOrThrow(scope, info.status !== "passed").finally(stop);
  divertToCaptures(info);
  return scope;
}

/** Keeps what an `expect` in a capture says out of the test's report, and gives the capture what is not thrown. */
function divertToCaptures(info: TestInfo): void {
  const addStep = info._addStep?.bind(info);
  if (!addStep) return;
  let lastError: unknown;
  info._addStep = (data, ...rest) => {
    const step = addStep(data, ...rest);
    if (data.category !== "expect" || !isCapturing()) return step;
    const { complete } = step;
    step.complete = ({ error, softError }) => {
      complete({});
      const meant = behindRetries(markThrown(error, "in-matcher"), lastError);
      lastError = error;
      if (softError !== undefined) captureSoftError(meant);
      else if (meant !== error) throw meant;
    };
    return step;
  };
}

// `expect.poll` and `toPass` fail with the message of whatever their last attempt threw, be it a crash.
function behindRetries(error: unknown, lastError: unknown): unknown {
  if (!isError(error) || !AFTER_LAST_ATTEMPT.test(error.message)) return error;
  if (!isError(lastError) || !error.message.includes(lastError.message)) return markThrown(error, "crash");
  return isAssertionError(lastError) ? error : lastError;
}
