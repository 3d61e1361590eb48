import { attempt, unwrap } from "../core/attempt.js";
import { captureVerdict, isCapturing } from "../outcome/reported.js";
import { markThrown } from "../outcome/thrown.js";
import { hasMethods } from "../text/kind.js";
import { isError } from "../text/show-error.js";
import { asText } from "../text/show.js";
import { hookedRunner, type TestHooks } from "./common/each-test.js";
import { processScope } from "./common/process-scope.js";
import { globals, type Runner } from "./common/runner.js";
import { reportsByMessage } from "./evidence/entry.js";

/** What stands behind each `expect(x)`. It calls a matcher, and hands the result to the spec. */
interface Expector {
  addExpectationResult: unknown;
  buildMessage(result: object): string;
  compare: (this: Expector, ...args: unknown[]) => unknown;
  processResult: (this: Expector, result: { pass: unknown }, origin?: Error) => void;
}

/** What we use of Jasmine's `env`. */
interface Env extends TestHooks {
  expect(actual: unknown): { nothing(): void; expector?: Expector };
  throwUnless?(actual: unknown): { expector?: Expector };
  configuration(): { failSpecWithNoExpectations?: boolean };
  setParallelLoadingState?(state: "helpers" | "specs"): void;
}

const NAME = "Jasmine";
const IN_A_SPEC = "Make the check in a spec, and import Proofmark at the top of the file.";

/** Jasmine, if this code runs in it. */
export function jasmineRunner(): Runner | undefined {
  if (!hasMethods(globals.jasmine, ["getEnv", "addMatchers"])) return undefined;
  const env = (globals.jasmine as { getEnv(): Env }).getEnv();
  // The exit code of a worker of `--parallel` does not count.
  const outside = processScope(NAME, { unwatched: () => (reportsByMessage() ? IN_A_SPEC : undefined) });
  const runner = hookedRunner(NAME, outside);
  asHelper(env, () => {
    runner.follow(env);
    // These hooks run from last to first.
    env.afterEach(() => {
      if (runner.hub().count > 0 && env.configuration().failSpecWithNoExpectations) env.expect(0).nothing();
    });
  });
  let diverted = false;
  return {
    hub() {
      diverted ||= divertToCaptures(env);
      return runner.hub();
    },
  };
}

// In parallel mode only a helper may add a hook for all files. From inside a spec, nothing can.
function asHelper(env: Env, addHooks: () => void): void {
  if (!attempt(addHooks, ({ threw }) => threw) || !reportsByMessage()) return;
  env.setParallelLoadingState?.("helpers");
  attempt(addHooks, () => env.setParallelLoadingState?.("specs"));
}

/** Makes `expect`, `expectAsync` and `fail` report to a capture, if they run in one. Only a spec can get at them. */
function divertToCaptures(env: Env): boolean {
  const expector = attempt(
    () => env.expect(0).expector,
    (made) => (made.threw ? undefined : made.value),
  );
  if (!expector) return false;
  const throws = env.throwUnless?.(0).expector?.addExpectationResult;
  const prototype = Object.getPrototypeOf(expector) as Expector;
  const { compare, processResult } = prototype;
  prototype.processResult = function (result, origin) {
    if (!isCapturing() || this.addExpectationResult === throws)
      return processResult.call(this, result, origin);
    captureVerdict(Boolean(result.pass), this.buildMessage(result), {}, origin?.stack);
  };
  // After an `await`, the stack of a matcher's error shows nothing of Jasmine.
  prototype.compare = function (...args) {
    if (!isCapturing()) return compare.apply(this, args);
    return attempt(
      () => compare.apply(this, args),
      (ending) => {
        if (ending.threw) markThrown(ending.error, "in-matcher");
        return unwrap(ending);
      },
    );
  };
  const { fail } = globals;
  if (typeof fail === "function")
    globals.fail = (reason: unknown = "Failed"): unknown =>
      isCapturing() ? captureFail(reason) : (fail as (reason: unknown) => unknown)(reason);
  return true;
}

function captureFail(reason: unknown): void {
  captureVerdict(false, isError(reason) ? reason.message : asText(reason));
}
