import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { types } from "node:util";
import { matcherOf } from "../assertions/deep/pattern.js";
import type { Comparison } from "../core/events.js";
import { clip } from "../text/diff.js";
import { showPlace } from "../text/frames.js";
import { nativePath } from "../text/native-path.js";
import { chomp, indent, regexMatches } from "../text/pattern.js";
import { plural, show, showBrief } from "../text/show.js";
import { askPredicate, compareDeeply } from "./compare-value.js";
import { type ExpectedResult, FIELDS, isAsymmetric } from "./expected.js";
import { textMismatch, valueMismatch } from "./mismatch.js";
import type { TestResult } from "./results.js";

/** One way in which what was got is not what was expected. */
export interface Difference {
  text: string;
  /** For the runner's own diff. */
  comparison?: Comparison;
}

/** What to do about a refusal that was not expected. */
export const EXPECT_REFUSAL = "If that is what you mean to test, expect { refused: true }.";

const RESULTS_LISTED = 10;
const DIAG_WIDTH = 1000;

/** How the results differ from those expected, place by place. */
export function compareResults(
  results: readonly TestResult[],
  expected: readonly ExpectedResult[],
): Difference[] {
  if (results.length !== expected.length) return [wrongCount(results, expected.length)];
  return results.flatMap((result, index) => {
    const differences = compareResult(result, expected[index] as ExpectedResult);
    return results.length === 1 ? differences : nest(`result ${index + 1}${titleOf(result)}:`, differences);
  });
}

/** How one result differs from what is expected of it, field by field. */
export function compareResult(result: TestResult, expected: ExpectedResult): Difference[] {
  const differences: Difference[] = [];
  let showsDiag = false;
  for (const field of FIELDS) {
    const wanted = expected[field];
    if (field === "refused") differences.push(...compareRefusal(result, expected));
    if (field === "refused" || wanted === undefined) continue;
    const found =
      field === "actual" || field === "expected"
        ? compareData(result, field, wanted)
        : compareField(result[field], typeof wanted === "string" ? normalize(field, wanted) : wanted);
    if (found.length === 0) continue;
    differences.push(...nest(`${field} differs:`, found));
    showsDiag ||= field === "diag";
    if (field === "depth") differences.push({ text: depthAdvice(result) });
  }
  // The tool's own words usually tell why its verdict was another.
  if (differences.length > 0 && result.diag !== "" && !showsDiag) {
    differences.push({ text: `The result said:\n${indent(clip(result.diag, 0, DIAG_WIDTH), "  ")}` });
  }
  return differences;
}

// An expected `diag`, or list of subtests, shows that the test's author knows what is said, and so accepts a refusal too.
function compareRefusal({ refused = false, actualOk }: TestResult, expected: ExpectedResult): Difference[] {
  if (refused === (expected.refused ?? (refused && (expected.diag ?? expected.subtests) !== undefined)))
    return [];
  if (refused)
    return [{ text: `The assertion refused its arguments, which is not a failure.\n${EXPECT_REFUSAL}` }];
  return [
    {
      text: `Expected a refusal, but the assertion judged its arguments, and ${actualOk ? "passed" : "failed"}.`,
    },
  ];
}

function compareData(result: TestResult, field: "actual" | "expected", wanted: unknown): Difference[] {
  if (field in result) return listed(compareDeeply(result[field], wanted));
  const why = result.actualOk ? " An assertion that fails by throwing gives them only when it fails." : "";
  return [{ text: `The result has no actual and expected values.${why}` }];
}

function listed(text: string | undefined): Difference[] {
  return text === undefined ? [] : [{ text }];
}

function compareField(got: unknown, wanted: unknown): Difference[] {
  if (got === wanted || wanted === null) return [];
  if (typeof wanted === "function") return listed(askPredicate(got, wanted as (got: unknown) => unknown));
  if (isAsymmetric(wanted) || matcherOf(wanted)) return listed(compareDeeply(got, wanted));
  if (Array.isArray(wanted)) {
    return got ? compareResults(got as TestResult[], wanted) : [{ text: "The result is not a subtest." }];
  }
  if (types.isRegExp(wanted) && regexMatches(wanted, String(got))) return [];
  const texts = typeof got === "string" && typeof wanted === "string";
  const text = texts ? textMismatch(got, wanted) : valueMismatch(got, show(wanted));
  return [types.isRegExp(wanted) ? { text } : { text, comparison: { actual: got, expected: wanted } }];
}

function normalize(field: keyof ExpectedResult, wanted: string): string {
  if (field === "file")
    return nativePath(wanted.startsWith("file:") ? fileURLToPath(wanted) : resolve(wanted));
  return field === "diag" ? chomp(wanted) : wanted;
}

function wrongCount(results: readonly TestResult[], count: number): Difference {
  const lines = results.slice(0, RESULTS_LISTED).map((result, index) => {
    const line = `  ${result.actualOk ? "ok" : "not ok"} ${index + 1}${titleOf(result)} at ${showPlace(result)}`;
    return result.diag === "" ? line : `${line}\n${indent(clip(result.diag), "    ")}`;
  });
  if (results.length > RESULTS_LISTED) lines.push(`  ... and ${results.length - RESULTS_LISTED} more`);
  const headline = `Expected ${plural(count, "result")}, but got ${results.length === 0 ? "no result." : `${results.length}:`}`;
  return { text: [headline, ...lines].join("\n") };
}

function depthAdvice(result: TestResult): string {
  const blames = `The result blames ${showPlace(result)}`;
  if (result.depth === null) return `${blames}, and the stack does not show how deep that is.`;
  if (result.depth === 0) return `${blames}, which is outside the callback. Lower the tool's level.`;
  if (result.depth === 1) return `${blames}, in the callback itself.`;
  return `${blames}, in a function that the callback calls.\nIf that is the tool, wrap it in defineAssertion so that it blames its caller.\nIf it is your own loop or helper, expect this depth, or depth: null for any.`;
}

function nest(heading: string, differences: Difference[]): Difference[] {
  if (differences.length === 0) return [];
  const text = `${heading}\n${indent(differences.map((difference) => difference.text).join("\n"), "  ")}`;
  return [{ text, comparison: differences.find((difference) => difference.comparison)?.comparison }];
}

function titleOf({ name }: TestResult): string {
  return name === "" ? "" : ` ${showBrief(name)}`;
}
