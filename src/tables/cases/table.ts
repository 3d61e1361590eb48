import { type AuditSpec, readSpec, SPEC_KEYS } from "../../audit/spec.js";
import type { Site } from "../../core/events.js";
import { checkBoolean, type OptionCheck, rule } from "../../text/option-checks.js";
import { checkFunction, checkKeys, UsageError } from "../../text/usage.js";
import type { AdaptOptions } from "../../wrapper/options.js";
import { LISTS, readRows, type Row } from "./rows.js";

/** One way to call the assertion. */
export interface Form {
  fn: (...args: never) => unknown;
  negated: boolean;
  /** The call as source text, given its printed arguments. */
  show: (args: string[]) => string;
}

/** The assertion under test. */
export interface Tested {
  name: string;
  /** The plain form, and the negated one if there is one. */
  forms: [Form] | [Form, Form];
  /** Set if each form only calls a matcher, so that an error of its own can never be a failure. */
  isMatcher?: boolean;
  /** Further forms, which must all pass for a case that `passes`, or for one that fails. */
  asymmetricForms?: (passes: boolean) => Form[];
}

/** A table that has been checked. */
export interface Table extends Tested {
  site: Site;
  rows: Row[];
  subject: ((first: never) => unknown) | undefined;
  snapshot: boolean | string;
  color: boolean;
  audit: boolean;
  /** How a call is read. */
  adapting: AdaptOptions;
  /** What the audit is given. */
  spec: AuditSpec;
}

type Fields = Readonly<Record<string, unknown>>;

const CHECKS: Record<string, OptionCheck> = {
  subject: checkFunction,
  snapshot: rule(
    "true, false or a path",
    (value) => typeof value === "boolean" || (typeof value === "string" && value !== ""),
  ),
  color: checkBoolean,
  audit: checkBoolean,
  test: checkFunction,
  expect: checkFunction,
};
// Those of the audit's keys that describe the forms, which testMatcher makes itself.
const FORM_KEYS = ["assert", "negated", "returns"];

/** Refuses a table with a key that is neither every table's nor among `own`, or with a bad option. */
export function checkTable(tool: string, table: unknown, own: Record<string, OptionCheck>): Fields {
  const checks = { ...own, ...CHECKS };
  const auditKeys = SPEC_KEYS.filter((key) => !FORM_KEYS.includes(key));
  checkKeys(`The table of ${tool}`, table, [...new Set([...LISTS, ...Object.keys(checks), ...auditKeys])]);
  const fields = table as Fields;
  for (const [key, check] of Object.entries(checks))
    if (fields[key] !== undefined) check(`${tool}'s option "${key}"`, fields[key]);
  return fields;
}

/** Reads a table that {@link checkTable} has passed. It refuses one that would check less than it seems to. */
export function readTable(tool: string, fields: Fields, tested: Tested, site: Site): Table {
  const { subject, snapshot = false, color = false, audit = true } = fields as Partial<Table>;
  // A list that is there but undefined is what a misspelt import gives.
  const rows = LISTS.filter((list) => list in fields).flatMap((list) =>
    readRows(`${tool}'s`, list, fields[list]),
  );
  if (rows.length === 0)
    throw new UsageError(`The table of ${tested.name} is empty. Give it "passes" and "fails".`);
  const lacking = ["passes", "fails"].find((list) => !(list in fields));
  if (lacking && audit) {
    throw new UsageError(
      `The table of ${tested.name} has no "${lacking}", which the audit needs. Add a case, or set audit: false.`,
    );
  }
  if (!audit && fields.agreesWith !== undefined)
    throw new UsageError('Only the audit asks "agreesWith", so with audit: false it would check nothing.');
  if (color && snapshot === false && rows.every(({ diag }) => diag === undefined))
    throw new UsageError(
      'With color: true, give "snapshot" or a "diag", or nothing would check the colours.',
    );

  const [plain, negated] = tested.forms;
  const options = Object.entries(fields).filter(([key]) => SPEC_KEYS.includes(key));
  const forms = { assert: plain.fn, negated: negated?.fn };
  const listed = (list: Row["list"]): Row[] => rows.filter((row) => row.list === list);
  // Without their `diag`, which their own tests compare.
  const [passes, fails] = [listed("passes"), listed("fails")].map((list) =>
    list.map(({ args, name }) => ({ args, name })),
  );
  const spec = { ...Object.fromEntries(options), ...forms, passes, fails } as unknown as AuditSpec;
  // Now, so that a bad option, or a `diag` for which nothing fails, is refused even if the audit is never run.
  const passing = listed("passes").map(({ name, diag }) => ({
    args: [],
    name,
    ...(diag !== undefined && { diag }),
  }));
  readSpec({ ...spec, passes: [...passing, []], fails: [[]] });
  const { failsWith, returns, name } = fields as AdaptOptions;
  return {
    ...tested,
    site,
    rows,
    subject,
    snapshot,
    color,
    audit,
    spec,
    adapting: { failsWith, returns, name },
  };
}
