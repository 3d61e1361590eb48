/** The names of the rules, in the order of a report. */
export const RULES = [
  "verdict",
  "negation",
  "message",
  "crash",
  "mutation",
  "repeat",
  "location",
  "count",
  "async",
  "noise",
] as const;

/** The name of one rule of the audit. */
export type AuditRule = (typeof RULES)[number];

/** One fault of an assertion. */
export interface AuditFinding {
  /** The rule that found it. */
  rule: AuditRule;
  /** The arguments of the first call that showed it. */
  args: unknown[];
  /** What is wrong, the call that reproduces it, other calls with the same cause, and how to mend it. */
  message: string;
}

/** What an audit found. */
export interface AuditResult {
  /** Whether there is no finding. */
  ok: boolean;
  findings: AuditFinding[];
  /** The awkward first arguments with which the assertion passed, as text. They are information, not faults. */
  accepted: string[];
}
