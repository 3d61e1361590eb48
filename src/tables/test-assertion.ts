import { checkArguments } from "../text/signature.js";
import { checkFunction, refuse } from "../text/usage.js";
import { checkOptions } from "../wrapper/options.js";
import { checkTable, type Form, readTable, type Tested } from "./cases/table.js";
import { originOf } from "./registering/register.js";
import { runTable } from "./run-table.js";
import type { AssertionTableOf, TableRun } from "./types.js";

const TOOL = "testAssertion";

/**
 * Tests an assertion of any style with a table of cases: one test for each, and one for the audit. In a plain
 * script it reports one result for each, and must be awaited.
 *
 * @example
 * testAssertion("even", {
 *   assert: (n) => expect(n).to.be.even,
 *   negated: (n) => expect(n).not.to.be.even,
 *   passes: [[2]],
 *   fails: [[3]],
 * });
 */
export function testAssertion<
  Args extends readonly unknown[],
  First = string,
  Made = unknown,
  Others extends readonly unknown[] = unknown[],
>(name: string, table: AssertionTableOf<Args, First, Made, Others>): TableRun {
  // eslint-disable-next-line prefer-rest-params
  checkArguments(`${TOOL}(name, table)`, [...arguments]);
  if (typeof name !== "string" || name.trim() === "")
    refuse(`The first argument of ${TOOL}`, "a name for its tests", name);
  const fields = checkTable(TOOL, table, {
    assert: checkFunction,
    negated: checkFunction,
    returns: (_, returns) => checkOptions(TOOL, { returns } as object, []),
    name: (_, name) => checkOptions(TOOL, { name } as object, ["name"]),
  });
  checkFunction(`${TOOL}'s option "assert"`, table.assert);
  const origin = originOf(testAssertion, TOOL, table.test);
  const plain = formOf("assert", table.assert);
  const tested: Tested = { name, forms: table.negated ? [plain, formOf("negated", table.negated)] : [plain] };
  return runTable(origin, readTable(TOOL, fields, tested, origin.site), table.expect);
}

function formOf(key: "assert" | "negated", fn: Form["fn"]): Form {
  return { fn, negated: key === "negated", show: (args) => `${key}(${args.join(", ")})` };
}
