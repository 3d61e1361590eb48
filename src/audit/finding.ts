/** The names of the rules. Findings of one severity come in this order. */
export const RULES = [
  "verdict",
  "blind",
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
  /** It is serious if a user's test could get a wrong verdict from it. */
  severity: "serious" | "minor";
  /** The arguments of the first call that showed it. */
  args: unknown[];
  /** What is wrong, the call that reproduces it, other calls with the same cause, and how to mend it. */
  message: string;
}

/** Something that may be by design, and is worth a look. It never fails the audit. */
export interface AuditNote {
  /** The rule whose calls showed it. */
  rule: AuditRule;
  /** The arguments of the first call that showed it. */
  args: unknown[];
  /** What happened, and the call that reproduces it. */
  message: string;
}

/** What an audit found. */
export interface AuditResult {
  /** Whether there is no finding. */
  ok: boolean;
  /** The serious ones come first. */
  findings: AuditFinding[];
  /** At most five, the most telling first. */
  notes: AuditNote[];
  /** The awkward first arguments with which the assertion passed, as text. They are information, not faults. */
  accepted: string[];
}
