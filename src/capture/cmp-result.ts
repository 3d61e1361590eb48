import { defineAssertion } from "../core/define-assertion.js";
import { showBrief } from "../text/show.js";
import { refuse } from "../text/usage.js";
import { compareResult, compareResults, type Difference } from "./compare.js";
import { checkExpected, checkExpectedList, type ExpectedResult } from "./expected.js";
import { reportDifferences } from "./report.js";
import type { TestResult } from "./results.js";

/** Reports whether one captured result is as expected. `undefined`, as from an empty list of results, fails. */
export const cmpResult = defineAssertion(
  (ctx, result: TestResult | undefined, expected: ExpectedResult, name?: string): boolean => {
    checkExpected(expected);
    const missing: Difference = { text: `Expected a result, but got ${showBrief(result)}.` };
    return reportDifferences(ctx, isResult(result) ? compareResult(result, expected) : [missing], name);
  },
);

/** Reports whether captured results are as expected, in number and in order. */
export const cmpResults = defineAssertion(
  (ctx, results: readonly TestResult[], expected: readonly ExpectedResult[], name?: string): boolean => {
    if (!Array.isArray(results) || !Array.from(results).every(isResult)) {
      refuse("The results", "a list such as runTests(fn).results", results);
    }
    checkExpectedList(expected);
    return reportDifferences(ctx, compareResults(results, expected), name);
  },
);

function isResult(value: unknown): value is TestResult {
  return typeof (value as Partial<TestResult> | null | undefined)?.actualOk === "boolean";
}
