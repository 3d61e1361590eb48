import { checkExpected, type ExpectedField } from "../capture/expected.js";
import { tagOf } from "../text/kind.js";
import { checkCount, checkFunction, checkKeys, refuse, UsageError } from "../text/usage.js";
import type { FailsWith } from "../outcome/thrown.js";
import { checkOptions } from "../wrapper/options.js";
import { type AuditRule, RULES } from "./finding.js";

/** An argument list, or a function that makes a fresh one for each call. */
type AuditArgs<Args extends readonly unknown[] = readonly unknown[]> =
  Readonly<Args> | (() => Readonly<Args> | PromiseLike<Readonly<Args>>);

/** One example. `diag` is the message expected of the form that fails, and `name` labels it in the report. */
export type AuditCase<Args extends readonly unknown[] = readonly unknown[]> =
  AuditArgs<Args> | { args: AuditArgs<Args>; diag?: ExpectedField<string>; name?: string };

/** An assertion, and examples of its use. */
export interface AuditSpec<Args extends readonly unknown[] = readonly unknown[]> {
  /** Calls the assertion, in any style that `adapt` understands. */
  assert: (...args: Args) => unknown;
  /** Calls its negated form. */
  negated?: ((...args: Args) => unknown) | undefined;
  /** Cases for which `assert` must pass. */
  passes: readonly AuditCase<Args>[];
  /** Cases for which `assert` must fail. */
  fails: readonly AuditCase<Args>[];
  /** Rules to turn off. */
  skip?: readonly AuditRule[] | undefined;
  /** Which thrown values are failures, as for `adapt`. */
  failsWith?: FailsWith | undefined;
  /** How long a call may take to settle, and how long the audit waits for what calls leave running. */
  timeoutMs?: number | undefined;
}

/** A case, in its one inner form. */
export interface Row {
  /** Its place in the spec, and its name if it has one. */
  label: string;
  passes: boolean;
  args: AuditArgs;
  diag?: ExpectedField<string> | undefined;
}

/** One of the two ways to call the assertion. */
export interface Form {
  name: "assert" | "negated";
  fn: (...args: never) => unknown;
}

/** A spec that has been checked. */
export interface Plan {
  forms: Form[];
  rows: Row[];
  isOn: (rule: AuditRule) => boolean;
  failsWith: FailsWith | undefined;
  timeoutMs: number;
}

// Below the five seconds that Jest and Vitest give a test.
const TIMEOUT_MS = 3000;
const LONGEST_TIMER = 2 ** 31 - 1;
const KEYS = ["assert", "negated", "passes", "fails", "skip", "failsWith", "timeoutMs"];

/** Refuses a spec that is misspelt, or that would let any assertion through. */
export function readSpec<Args extends readonly unknown[]>(spec: AuditSpec<Args>): Plan {
  checkKeys("The audit's spec", spec, KEYS);
  const { assert, negated, skip = [], failsWith, timeoutMs = TIMEOUT_MS } = spec;
  checkFunction('The audit\'s "assert"', assert);
  if (negated !== undefined) checkFunction('The audit\'s "negated"', negated);
  checkSkip(skip);
  checkOptions("the audit", { failsWith }, []);
  checkCount('The audit\'s "timeoutMs"', timeoutMs, 1);

  const rows = [...readRows("passes", spec.passes), ...readRows("fails", spec.fails)];
  const unread = !negated && rows.find(({ passes, diag }) => passes && diag !== undefined);
  if (unread) {
    throw new UsageError(
      `The case ${unread.label} has a "diag", but nothing fails for it. Give "negated", or drop the "diag".`,
    );
  }
  const forms: Form[] = [{ name: "assert", fn: assert }];
  if (negated) forms.push({ name: "negated", fn: negated });
  const isOn = (rule: AuditRule): boolean => !skip.includes(rule);
  return { forms, rows, isOn, failsWith, timeoutMs: Math.min(timeoutMs, LONGEST_TIMER) };
}

function checkSkip(skip: unknown): void {
  if (!Array.isArray(skip)) refuse('The audit\'s "skip"', "a list of rules", skip);
  for (const rule of skip as AuditRule[])
    if (!RULES.includes(rule)) refuse("A rule to skip", `one of ${RULES.join(", ")}`, rule);
  if (RULES.every((rule) => skip.includes(rule)))
    throw new UsageError("The audit skips every rule, so any assertion would do.");
}

function readRows(key: "passes" | "fails", cases: unknown): Row[] {
  if (!Array.isArray(cases) || cases.length === 0)
    refuse(`The audit's "${key}"`, "a list of at least one case, such as [[1, 2]]", cases);
  return Array.from(cases, (given, index) => ({
    passes: key === "passes",
    ...readCase(`${key}[${index}]`, given),
  }));
}

function readCase(label: string, given: unknown): Omit<Row, "passes"> {
  if (isArgs(given)) return { label, args: given };
  if (tagOf(given) !== "Object")
    refuse(`The case ${label}`, "an argument list, { args, diag?, name? } or a function", given);
  checkKeys(`The case ${label}`, given, ["args", "diag", "name"]);
  const fields = given as { args?: unknown; diag?: ExpectedField<string>; name?: unknown };
  const { args, diag, name } = fields;
  if (!isArgs(args)) refuse(`The "args" of ${label}`, "a list, or a function that makes one", args);
  if ("diag" in fields) checkExpected({ diag });
  if (name !== undefined && typeof name !== "string") refuse(`The "name" of ${label}`, "a string", name);
  return { label: name === undefined ? label : `${label}, ${name}`, args, diag };
}

function isArgs(value: unknown): value is AuditArgs {
  return Array.isArray(value) || typeof value === "function";
}
