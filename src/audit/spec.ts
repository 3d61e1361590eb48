import type { FailsWith } from "../outcome/thrown.js";
import { checkCount, checkFunction, checkKeys, refuse, UsageError } from "../text/usage.js";
import { checkOptions } from "../wrapper/options.js";
import { argsOf, type AuditCase, type Case, readCases } from "./cases.js";
import { type AuditRule, RULES } from "./finding.js";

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
  /** The rule in plain code: whether `assert` should pass. A call on which it throws is left out. */
  agreesWith?: ((...args: Args) => boolean) | undefined;
  /** Rules to turn off. */
  skip?: readonly AuditRule[] | undefined;
  /** Which thrown values are failures, as for `adapt`. */
  failsWith?: FailsWith | undefined;
  /** `"data"` says that what the assertion returns is no verdict, as for `adapt`. Then only a throw says no. */
  returns?: "data" | undefined;
  /** How long a call may take to settle, and how long the audit waits for what calls leave running. */
  timeoutMs?: number | undefined;
}

/** What the tables and the harvest can ask for besides. */
export interface AuditOptions {
  /** Makes the first argument from a case's first, afresh for each call. */
  subject?: ((first: never) => unknown) | undefined;
  /** The name of the matcher or plugin, where the spec does nothing but call that on its first argument. */
  matcherName?: string | undefined;
  /** How a report writes the plain and the negated call, if not as `assert(...)` and `negated(...)`. */
  show?: readonly Form["show"][] | undefined;
  /** The most calls to make with arguments of the audit's own. Those that can show a wrong verdict come first. */
  maxVariedCalls?: number | undefined;
  /** Leaves out the calls that seldom show anything. It is for two forms that lead to one function. */
  isBrief?: boolean | undefined;
}

/** A case, and what the plain form must do with it. */
export interface Row extends Case {
  passes: boolean;
  /** Where a `subject` makes the first argument: that function, and the case as it was written. */
  source?: Source | undefined;
}

/** A case before its first argument has gone through `subject`. */
export interface Source {
  written: Case;
  subject: (first: never) => unknown;
}

/** One of the two ways to call the assertion. */
export interface Form {
  name: "assert" | "negated";
  fn: (...args: never) => unknown;
  /** The call as source text, given its printed arguments. */
  show?: ((args: string[]) => string) | undefined;
}

/** A spec that has been checked. */
export interface Plan {
  /** The plain form comes first. */
  forms: [Form, ...Form[]];
  rows: Row[];
  agreesWith: ((...args: never) => unknown) | undefined;
  isOn: (rule: AuditRule) => boolean;
  failsWith: FailsWith | undefined;
  returns: "data" | undefined;
  timeoutMs: number;
  maxVariedCalls: number;
  isBrief: boolean;
  matcherName: string | undefined;
}

// Below the five seconds that Jest and Vitest give a test.
const TIMEOUT_MS = 3000;
const LONGEST_TIMER = 2 ** 31 - 1;
/** The keys of a spec. */
export const SPEC_KEYS = [
  "assert",
  "negated",
  "passes",
  "fails",
  "agreesWith",
  "skip",
  "failsWith",
  "returns",
  "timeoutMs",
];

/** Refuses a spec that is misspelt, or that would let any assertion through. */
export function readSpec<Args extends readonly unknown[]>(
  spec: AuditSpec<Args>,
  { subject, matcherName, show, maxVariedCalls = Infinity, isBrief = false }: AuditOptions = {},
): Plan {
  checkKeys("The audit's spec", spec, SPEC_KEYS);
  const { assert, negated, agreesWith, skip = [], failsWith, returns, timeoutMs = TIMEOUT_MS } = spec;
  checkFunction('The audit\'s "assert"', assert);
  if (negated !== undefined) checkFunction('The audit\'s "negated"', negated);
  if (agreesWith !== undefined) checkFunction('The audit\'s "agreesWith"', agreesWith);
  checkSkip(skip);
  checkOptions("the audit", { failsWith, returns }, []);
  checkCount('The audit\'s "timeoutMs"', timeoutMs, 1);

  const rows = (["passes", "fails"] as const).flatMap((key) =>
    readCases("The audit's", key, spec[key]).map((given) => ({
      ...(subject ? { ...withSubject(given, subject), source: { written: given, subject } } : given),
      passes: key === "passes",
    })),
  );
  const unread = !negated && rows.find(({ passes, diag }) => passes && diag !== undefined);
  if (unread) {
    throw new UsageError(
      `The case ${unread.label} has a "diag", but nothing fails for it. Give "negated", or drop the "diag".`,
    );
  }
  const forms: Plan["forms"] = [{ name: "assert", fn: assert, show: show?.[0] }];
  if (negated) forms.push({ name: "negated", fn: negated, show: show?.[1] });
  const isOn = (rule: AuditRule): boolean => !skip.includes(rule);
  const limits = { timeoutMs: Math.min(timeoutMs, LONGEST_TIMER), maxVariedCalls, isBrief };
  return { forms, rows, agreesWith, isOn, failsWith, returns, matcherName, ...limits };
}

function checkSkip(skip: unknown): void {
  if (!Array.isArray(skip)) refuse('The audit\'s "skip"', "a list of rules", skip);
  for (const rule of skip as AuditRule[])
    if (!RULES.includes(rule)) refuse("A rule to skip", `one of ${RULES.join(", ")}`, rule);
  if (RULES.every((rule) => skip.includes(rule)))
    throw new UsageError("The audit skips every rule, so any assertion would do.");
}

/** The case, with a first argument that `subject` makes afresh from its own. */
export function withSubject(given: Case, subject: (first: never) => unknown): Case {
  const args = async (): Promise<unknown[]> => {
    const [first, ...rest] = await argsOf(given);
    return [subject(first as never), ...rest];
  };
  return { ...given, args };
}
