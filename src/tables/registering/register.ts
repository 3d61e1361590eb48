import { contextAbove, type HubContext } from "../../core/context.js";
import { defineTool } from "../../core/define-assertion.js";
import { resultAt, type ResultEvent, type Site } from "../../core/events.js";
import type { Callable } from "../../core/site.js";
import { assertionError } from "../../hosts/common/assertion-error.js";
import { globals } from "../../hosts/common/runner.js";
import { asNodeTapTest } from "../../hosts/node-tap.js";
import { asTapeTest } from "../../hosts/tape.js";
import { commentLines } from "../../tap/write.js";
import { envFlag } from "../../platform/env.js";
import { hasMethods } from "../../text/kind.js";
import { limitReport } from "../../text/limits.js";
import { isUsageError, UsageError } from "../../text/usage.js";
import { type Caller, callerAtTable } from "./call-from.js";
import { checkRegistered } from "./check-registered.js";
import type { Findings, TableTest } from "./table-test.js";
import { watchRunner } from "./watch-runner.js";

/** What a test adds to a time limit of its own. That one must come first, since it says what took too long. */
export const SPARE_MS = 10_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Where a table was called, and who is to run its tests. */
export interface Origin {
  /** The name of the function that was called. */
  tool: string;
  ctx: HubContext;
  site: Site;
  /** The runner's `test`. Without one, the tests run at once and report a result each. */
  test: Callable | undefined;
  call: Caller;
}

/** Finds out where `entry` was called, and under what. `given` is its option `test`. */
export function originOf(entry: Callable, tool: string, given: unknown): Origin {
  const ctx = contextAbove(entry);
  const origin = { tool, ctx, site: ctx.call.site(), call: callerAtTable() };
  const globalTests = [globals.test, globals.it].filter((test) => typeof test === "function");
  if (given !== undefined && !globalTests.includes(given as Callable))
    return { ...origin, test: given as Callable };
  // A test that is running can register no other, and Mocha would drop one without a word.
  if (ctx.hub.parent !== undefined) return { ...origin, test: undefined };
  const test = (given ?? globalTests[0]) as Callable | undefined;
  if (given === undefined && ctx.hub.sink.judgesAtExit) return { ...origin, test: undefined };
  if (test) return { ...origin, test };
  throw new UsageError(
    `${tool} found no global test() to register its tests with. Import it from your runner, and pass it as the option "test".`,
  );
}

/** Hands the tests to the runner, or else runs them in turn and resolves to whether all passed. */
export function register(origin: Origin, tests: readonly TableTest[]): Promise<boolean> | undefined {
  const { test, call, site } = origin;
  if (!test) return runInTurn(tests);
  const follow = origin.ctx.hub.sink.judgesAtExit ? watchRunner(test, site) : undefined;
  for (const one of tests) {
    // It declares no parameter: Jest and Mocha would wait for a `done`, and Playwright would look for fixtures.
    const body = async function (): Promise<void> {
      // eslint-disable-next-line prefer-rest-params
      const context: unknown = arguments[0];
      const findings = await (follow ? follow(one.title, () => run(one, context)) : run(one, context));
      deliver(one, findings, site, context);
    };
    // Jest, Vitest, Bun and Jasmine take a time limit as a third argument, and Mocha through what it returns.
    const ms = one.timeoutMs && Math.min(one.timeoutMs, LONGEST_TIMER_MS);
    const made = call(test, one.title, body, ...(ms && ("each" in test || "jasmine" in globals) ? [ms] : []));
    if (one === tests[0]) checkRegistered(origin.tool, made);
    if (ms) raiseTimeout(made, ms);
  }
  return undefined;
}

const runInTurn = defineTool(async (ctx, tests: readonly TableTest[]): Promise<boolean> => {
  let passed = true;
  for (const test of tests) {
    const findings = await run(test, undefined);
    passed = ctx.report({ ...resultOf(test, findings, ctx.call.site()), name: test.title }) && passed;
    if (findings.diag) ctx.diag(findings.diag);
    if (findings.note) ctx.note(findings.note);
  }
  return passed;
});

// What is wrong with one program or one record is no reason to leave the others untested.
async function run(test: TableTest, context: unknown): Promise<Findings> {
  try {
    return await test.run(context);
  } catch (error) {
    if (!isUsageError(error)) throw error;
    return { problems: [error.message] };
  }
}

// To the runner itself and not through the host, so that the test fails under a runner that no host knows.
function deliver(test: TableTest, findings: Findings, site: Site, context: unknown): void {
  const result = resultOf(test, findings, site);
  const remarks = [findings.diag, envFlag("TEST_VERBOSE") && findings.note].filter(Boolean).join("\n");
  if (remarks) process.stderr.write(commentLines(remarks));
  const outer = asTapeTest(context) ?? asNodeTapTest(context);
  if (outer) return outer.report({ ...result, name: test.title });
  if (!result.pass) throw assertionError([result]);
  // AVA and QUnit fail a test that has made none of their own assertions.
  if (hasMethods(context, ["true"])) (context as { true(value: boolean): void }).true(true);
}

function resultOf(test: TableTest, { problems }: Findings, site: Site): ResultEvent {
  if (problems.length === 0) return resultAt(site, true, undefined);
  return resultAt(test.site?.() ?? site, false, undefined, limitReport(problems.join("\n")));
}

function raiseTimeout(made: unknown, ms: number): void {
  if (!hasMethods(made, ["timeout"])) return;
  const test = made as { timeout(ms?: number): number };
  if (test.timeout() !== 0 && test.timeout() < ms) test.timeout(ms);
}
