import { releaseScopes } from "../../../core/scope.js";
import { globals } from "../../../hosts/common/runner.js";
import { workerLibrary } from "../../../platform/lazy-modules.js";
import { realProcess } from "../../../platform/real-process.js";
import { UsageError } from "../../../text/usage.js";
import { chaiPlugins } from "../recording/chai-plugins.js";
import { jestMatchers } from "../recording/jest-matchers.js";
import type { Expect } from "../recording/matcher.js";
import { endRunAtExit } from "../reporting/run-end.js";
import { Session } from "../session.js";
import { NO_TIME_LIMIT, projectChai, projectRequire } from "./project.js";

/** What we use of `@jest/globals`. */
interface Api {
  expect: Expect & { getState(): { testPath?: string; currentTestName?: string } };
  beforeEach(hook: () => void): void;
  afterAll(hook: () => Promise<void>, timeoutMs: number): void;
}

type Handler = (event: { name: string }) => void;

const ADVICE =
  "This file was judged alone. To judge the run as a whole, " +
  'add "proofmark/harvest/reporter" to Jest\'s reporters, or run with --runInBand.';

/** Harvests this test file, if it runs in Jest. */
export function harvestInJest(): boolean {
  if (!globals[Symbol.for("jest-native-promise")]) return false;
  const api = loadApi();
  const session = new Session(ADVICE);
  const chai = projectChai(api.expect.getState().testPath);
  session.sources.push(jestMatchers(session.recorder, () => api.expect));
  if (chai) session.sources.push(chaiPlugins(session.recorder, chai));
  session.record();
  api.beforeEach(() => session.record(api.expect.getState().currentTestName));

  // It has to be a hook, since Jest lets nothing be loaded outside one. From Jest 30 it can follow the file's own
  // hooks, which may still count the calls of a spy.
  const addHook = (): void => api.afterAll(() => session.endFile().finally(releaseScopes), NO_TIME_LIMIT);
  const handlers = globals[Symbol.for("EVENT_HANDLERS")] as Handler[] | undefined;
  if (Array.isArray(handlers)) handlers.unshift(({ name }) => (name === "run_start" ? addHook() : undefined));
  else addHook();

  if (!realProcess().connected && workerLibrary().isMainThread) endRunAtExit();
  return true;
}

// Jest answers for this module itself, once it has set up the tests, and only to a file that it has loaded.
function loadApi(): Api {
  const api = projectRequire(import.meta.url)("@jest/globals") as Partial<Api>;
  if (api.expect) return api as Api;
  throw new UsageError('In Jest, "proofmark/harvest" belongs in setupFilesAfterEnv.');
}
