import { releaseScopes } from "../core/scope.js";
import { errorFor, isWholeReport } from "./common/assertion-error.js";
import { globals, type Runner } from "./common/runner.js";
import { turnForRejections } from "./common/rejections.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { IMPORT_EARLIER } from "./common/unwatched.js";

interface Test {
  errors: unknown[];
  invocations: number;
  concurrent?: boolean;
  failing?: boolean;
}

/** What we use of jest-circus's state. */
interface State {
  currentlyRunningTest: Test | null;
  hasStarted: boolean;
  currentDescribeBlock: object;
  rootDescribeBlock: object;
  unhandledErrors: unknown[];
}

type Handler = (event: { name: string; test?: Test }, state: State) => Promise<void>;

/** Jest, if this code runs in it. `process.on("exit")` never fires there, so jest-circus tells of each end. */
export function jestRunner(): Runner | undefined {
  if (!globals[Symbol.for("jest-native-promise")]) return undefined;
  // A file of `setupFiles` is loaded before jest-circus is.
  const advice = circusState() ? IMPORT_EARLIER : "Load it from setupFilesAfterEnv, not from setupFiles.";
  let followed = false;
  const file = throwingScope("Jest", undefined, {
    unwatched: () => (followed ? undefined : advice),
    end: "this file end under this version of Jest",
  });
  const tries = new Map<Test, { invocations: number; scope: TestScope }>();

  function spanOf(test: Test): TestScope {
    const known = tries.get(test);
    if (known?.invocations === test.invocations) return known.scope;
    // Only a test that failed is tried again.
    known?.scope.end(true);
    const scope = throwingScope("Jest", file);
    tries.set(test, { invocations: test.invocations, scope });
    return scope;
  }

  const onEvent: Handler = async ({ name, test }, state) => {
    if (test && name === "test_done") {
      await end(spanOf(test), test.errors, hasFailed(test));
      test.errors = test.errors.map(undisguised);
    }
    if (name === "run_finish") await end(file, state.unhandledErrors, false).finally(releaseScopes);
  };
  // Before Jest 30 nothing tells of a test's end, but its errors are only read when the file is done.
  const endAll = async (): Promise<void> => {
    for (const [test, { scope }] of tries) await end(scope, test.errors, hasFailed(test));
    const error = errorFor(file.end());
    if (error) throw error;
  };
  const follow = (): boolean => (followed ||= addHandler(onEvent) || afterFile(endAll));
  follow();

  return {
    hub() {
      const test = follow() ? currentTest() : undefined;
      return (test ? spanOf(test) : file).hub;
    },
  };
}

function addHandler(handler: Handler): boolean {
  const handlers = globals[Symbol.for("EVENT_HANDLERS")];
  // In front, so that a test's errors are complete when Jest's own handlers report them.
  return Array.isArray(handlers) && handlers.unshift(handler) > 0;
}

function afterFile(hook: () => Promise<void>): boolean {
  const state = circusState();
  if (typeof globals.afterAll !== "function" || state?.hasStarted) return false;
  // We may have been required inside a `describe`, and the hook has to be the whole file's.
  const block = state?.currentDescribeBlock;
  if (state) state.currentDescribeBlock = state.rootDescribeBlock;
  (globals.afterAll as (hook: unknown) => void)(hook);
  if (state && block) state.currentDescribeBlock = block;
  return true;
}

async function end(scope: TestScope, errors: unknown[], failed: boolean): Promise<void> {
  const turn = turnForRejections(scope, failed);
  if (turn) await turn;
  const error = errorFor(scope.end(failed));
  if (error) errors.push(error);
}

// Jest would head our report with `assert.fail(...)`. Its layout is only worth having for its diff.
function undisguised(entry: unknown): unknown {
  const error = (Array.isArray(entry) ? entry[0] : entry) as Error;
  return isWholeReport(error) ? { message: error.message, stack: error.stack } : entry;
}

// `it.failing` clears the error that cut its test short.
function hasFailed({ errors, failing }: Test): boolean {
  return errors.length > 0 || failing === true;
}

function currentTest(): Test | undefined {
  const matchers = globals[Symbol.for("$$jest-matchers-object")] as
    { state?: { currentTestIdentity?: () => Test | undefined } } | undefined;
  const identify = matchers?.state?.currentTestIdentity;
  if (identify) return identify();
  const test = circusState()?.currentlyRunningTest;
  return test && !test.concurrent ? test : undefined;
}

function circusState(): State | undefined {
  const key = Object.getOwnPropertySymbols(globals).find((key) => key.description === "JEST_STATE_SYMBOL");
  return key && (globals[key] as State);
}
