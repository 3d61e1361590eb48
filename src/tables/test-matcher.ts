import { globals } from "../hosts/common/runner.js";
import { checkBoolean } from "../text/option-checks.js";
import { checkArguments } from "../text/signature.js";
import { checkFunction, refuse, UsageError } from "../text/usage.js";
import { checkTable, readTable } from "./cases/table.js";
import { type Matcher, withColoredUtils } from "./color/matcher-utils.js";
import { matcherForms, type RealExpect } from "./matcher-forms.js";
import { originOf } from "./registering/register.js";
import { runTable } from "./run-table.js";
import type { MatcherTableOf, TableRun } from "./types.js";

const TOOL = "testMatcher";

/**
 * Tests a custom matcher through the runner's real `expect`, with a table of cases: one test for each, and one
 * for the audit. In a plain script it reports one result for each, and must be awaited.
 *
 * The matcher stays added to a global `expect` afterwards. A failure points at its row if the list is written
 * out, in the call or in a `const` of the same file. Otherwise it points at the call.
 *
 * @example
 * testMatcher({ toBeWithin }, {
 *   passes: [[2, 1, 3]],
 *   fails: [[5, 1, 3]],
 *   refuses: [{ args: ["2", 1, 3], diag: /must be a number/ }],
 *   snapshot: true,
 * });
 */
export function testMatcher<Args extends readonly unknown[], First = string>(
  matcher: Readonly<Record<string, (this: never, ...args: Args) => unknown>>,
  table: MatcherTableOf<Args, First>,
): TableRun {
  // eslint-disable-next-line prefer-rest-params
  checkArguments(`${TOOL}(matcher, table)`, [...arguments]);
  const [name, fn] = onlyMatcher(matcher);
  const fields = checkTable(TOOL, table, { asymmetric: checkBoolean });
  const { color, asymmetric = true } = table;
  const origin = originOf(testMatcher, TOOL, table.test);
  const expect = realExpect(table.expect);
  const tested = matcherForms(expect, name, color ? withColoredUtils(fn) : fn, asymmetric);
  return runTable(origin, readTable(TOOL, fields, tested, origin.site), expect);
}

function onlyMatcher(given: unknown): [string, Matcher] {
  const [entry, ...others] = typeof given === "object" && given !== null ? Object.entries(given) : [];
  if (!entry || others.length > 0 || Array.isArray(given))
    refuse(`The first argument of ${TOOL}`, "an object with one matcher, such as { toBeWithin }", given);
  checkFunction(`The matcher ${entry[0]}`, entry[1]);
  return entry as [string, Matcher];
}

function realExpect(given: unknown): RealExpect {
  const expect = (given ?? globals.expect) as Partial<RealExpect> | undefined;
  if (typeof expect === "function" && "extend" in expect) return expect;
  throw new UsageError(
    expect === undefined
      ? `${TOOL} found no global expect(). Import it from your runner or from "expect", and pass it as the option "expect".`
      : `${TOOL} needs the "expect" of Jest, Vitest, Playwright or Bun, and this one has no extend(). For chai and others, use testAssertion.`,
  );
}
