import { argsOf, type Case, readCases } from "../../audit/cases.js";
import { checkExpected, type ExpectedResult } from "../../capture/expected.js";
import { tagOf } from "../../text/kind.js";
import { checkKeys, refuse } from "../../text/usage.js";

/** The lists of a table, in the order of its tests. */
export const LISTS = ["passes", "fails", "refuses"] as const;

/** A case that has been checked, and where it stands. */
export interface Row extends Case {
  list: (typeof LISTS)[number];
  index: number;
  /** The `actual` and `expected` that its result must carry, where the case names them. */
  values: ExpectedResult;
}

const KEYS = ["args", "name", "diag", "actual", "expected"];

/** Checks one list of a table. `owner` names the table: "testMatcher's". */
export function readRows(owner: string, list: Row["list"], cases: unknown): Row[] {
  const parts = Array.isArray(cases) ? Array.from(cases, (given, at) => split(`${list}[${at}]`, given)) : [];
  return readCases(owner, list, parts.length > 0 ? parts.map(([given]) => given) : cases).map(
    (one, index) => {
      if (one.name?.trim() === "") refuse(`The "name" of ${list}[${index}]`, "a text", one.name);
      // This handles a rejected promise in the list, which would otherwise end the run before its test began.
      if (typeof one.args !== "function") void argsOf(one);
      return { ...one, list, index, values: parts[index]?.[1] ?? {} };
    },
  );
}

/** A case as the audit takes it, and the fields that only a table knows. */
function split(label: string, given: unknown): [auditCase: unknown, values: ExpectedResult] {
  if (tagOf(given) !== "Object") return [given, {}];
  checkKeys(`The case ${label}`, given, KEYS);
  const fields = Object.entries(given as object);
  const isValue = ([key]: [string, unknown]): boolean => key === "actual" || key === "expected";
  const values = Object.fromEntries(fields.filter(isValue));
  if (fields.some(isValue)) checkExpected(values);
  return [Object.fromEntries(fields.filter((field) => !isValue(field))), values];
}
