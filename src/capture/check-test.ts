import type { Eventually } from "../core/attempt.js";
import type { HubContext } from "../core/context.js";
import { defineTool } from "../core/define-assertion.js";
import type { Event } from "../core/events.js";
import type { Intercepted } from "../core/intercept.js";
import { toName } from "../core/verdict.js";
import { clip } from "../text/diff.js";
import { indent } from "../text/pattern.js";
import { showBrief } from "../text/show.js";
import { checkFunction } from "../text/usage.js";
import { compareResults } from "./compare.js";
import { checkExpected, checkExpectedList, type ExpectedResult } from "./expected.js";
import { locatedOnUse } from "./located-on-use.js";
import { breakdowns, reportDifferences } from "./report.js";
import { type Captured, toCaptured } from "./results.js";
import { capture } from "./run-tests.js";

/**
 * Runs `fn`, which must give exactly one result, and reports whether that is as expected. It also fails on a
 * crash, on diagnostics before the result, and on a tool that blames itself and not its caller.
 */
export const checkTest = defineTool(
  <Returned>(
    ctx: HubContext,
    fn: () => Returned,
    expected: ExpectedResult,
    name?: string,
  ): Eventually<Returned, Captured> => {
    checkFunction("The callback given to checkTest", fn);
    checkExpected(expected);
    return check(ctx, fn, [expected], toName(name));
  },
);

/** {@link checkTest} for a callback that gives several results. It still reports one. */
export const checkTests = defineTool(
  <Returned>(
    ctx: HubContext,
    fn: () => Returned,
    expected: readonly ExpectedResult[],
    name?: string,
  ): Eventually<Returned, Captured> => {
    checkFunction("The callback given to checkTests", fn);
    checkExpectedList(expected);
    return check(ctx, fn, expected, toName(name));
  },
);

const NO_RESULT = `An assertion that throws leaves no trace when it passes: wrap it, as in checkTest(adapt(() => ...), ...).
If it is asynchronous, await it or return its promise.`;

function check<Returned>(
  ctx: HubContext,
  fn: () => Returned,
  expected: readonly ExpectedResult[],
  name: string | undefined,
): Eventually<Returned, Captured> {
  const finish = (run: Intercepted, locate?: () => void): Captured => {
    // To find the place of a thrown failure costs more than all the rest, and it is seldom asked for.
    if (run.hub.count !== expected.length || expected.some(asksForPlace)) locate?.();
    const captured = toCaptured(run.events);
    const differences = breakdowns(run);
    if (differences.length === 0) {
      differences.push(...compareResults(captured.results, withDepths(expected, run.events)));
      if (captured.results.length === 0) differences.push({ text: whyNoResult(run) });
    }
    if (isPremature(run.events)) {
      differences.push({
        text: `Premature diagnostics came before the first result:\n${indent(clip(captured.premature), "  ")}`,
      });
    }
    reportDifferences(ctx, differences, name);
    return locate ? locatedOnUse(captured, locate) : captured;
  };
  return capture(fn, finish, {
    parent: ctx.hub,
    locatesLater: true,
    expectsRefusal: expected.at(-1)?.refused === true,
  });
}

function asksForPlace({ file, line, depth }: ExpectedResult): boolean {
  return (file ?? line ?? depth ?? undefined) !== undefined;
}

function whyNoResult({ hub: { bailOut, skipAll } }: Intercepted): string {
  const reason = bailOut ?? skipAll;
  if (reason === undefined) return NO_RESULT;
  const call = `${bailOut === undefined ? "skipAll" : "bailOut"}(${showBrief(reason)})`;
  return `The callback ended at ${call}, which is no result. Look for it in runTests(fn).events.`;
}

/** Adds `depth: 1` wherever the depth is known and Proofmark chose the place. */
function withDepths(expected: readonly ExpectedResult[], events: readonly Event[]): ExpectedResult[] {
  const results = events.filter((event) => event.type === "result");
  return expected.map((fields, index) => {
    const result = results[index];
    return !result || result.foreign || result.depth === null ? fields : { depth: 1, ...fields };
  });
}

// By the events, since an empty diagnostic leaves no text.
function isPremature(events: readonly Event[]): boolean {
  return events.find(({ type }) => type === "result" || type === "diag")?.type === "diag";
}
