import { expect } from "expect";
import { runTests, testAssertion, testMatcher } from "proofmark";

export function toBeEven(n) {
  if (typeof n !== "number") throw new TypeError("It must be a number.");
  const pass = n % 2 === 0;
  return { pass, message: () => `expected ${n} ${pass ? "not " : ""}to be even`, actual: n };
}

export const CASES = { passes: [[2]], fails: [[3]] };

/** The results of a table, by their names. */
export async function resultsOf(table) {
  const { results } = await runTests(table);
  return Object.fromEntries(results.map((result) => [result.name, result]));
}

/** The reports of a table's failed tests, by their names. */
export async function reportsOf(table) {
  const failed = Object.values(await resultsOf(table)).filter(({ ok }) => !ok);
  return Object.fromEntries(failed.map(({ name, diag }) => [name, diag]));
}

/** The same for a matcher that is called `m`, without the audit unless the table asks for it. */
export function matcherReports(m, table = CASES) {
  return reportsOf(() => testMatcher({ m }, { expect, audit: false, ...table }));
}

/** The same for an assertion that is called `a`. */
export function assertionReports(table) {
  return reportsOf(() => testAssertion("a", { audit: false, ...table }));
}

/** Runs `fn` with PROOFMARK_UPDATE set. */
export async function updating(fn, value = "1") {
  process.env.PROOFMARK_UPDATE = value;
  try {
    return await fn();
  } finally {
    delete process.env.PROOFMARK_UPDATE;
  }
}

delete process.env.PROOFMARK_UPDATE;
