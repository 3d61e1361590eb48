import { checkArguments } from "../text/signature.js";
import { checkFunction } from "../text/usage.js";
import { checkName, checkTable, type Form, readTable, type Tested } from "./cases/table.js";
import { originOf } from "./registering/register.js";
import { runTable } from "./run-table.js";
import type { AssertionTable, TableRun } from "./types.js";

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
export function testAssertion<Args extends readonly unknown[], First = string>(
  name: string,
  table: AssertionTable<Args, First>,
): TableRun {
  // eslint-disable-next-line prefer-rest-params
  checkArguments(`${TOOL}(name, table)`, [...arguments]);
  checkName(`The first argument of ${TOOL}`, name);
  const fields = checkTable(TOOL, table, { assert: checkFunction, negated: checkFunction });
  checkFunction(`${TOOL}'s option "assert"`, table.assert);
  const origin = originOf(testAssertion, TOOL, table.test);
  const plain = formOf("assert", table.assert);
  const tested: Tested = { name, forms: table.negated ? [plain, formOf("negated", table.negated)] : [plain] };
  return runTable(origin, readTable(TOOL, fields, tested, origin.site), table.expect);
}

function formOf(key: "assert" | "negated", fn: Form["fn"]): Form {
  return { fn, negated: key === "negated", show: (args) => `${key}(${args.join(", ")})` };
}
