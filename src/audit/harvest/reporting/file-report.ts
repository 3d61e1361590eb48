import type { AuditFinding, AuditNote } from "../../finding.js";

/** A finding without its arguments, which could not leave their process. */
export interface ReportedFinding extends Omit<AuditFinding, "args"> {
  isAccepted: boolean;
}

/** What one file's cases showed of one assertion. */
export interface AssertionReport {
  name: string;
  label: string;
  isLeftOut: boolean;
  /** Whether it only sets a flag of chai's chain. */
  isModifier: boolean;
  /** How many of its cases pass, and how many fail. It was audited if it has both. */
  passing: number;
  failing: number;
  dropped: number;
  findings: ReportedFinding[];
  notes: Omit<AuditNote, "args">[];
}

/** The harvest of one test file, as plain data. */
export interface FileReport {
  assertions: AssertionReport[];
  /** What was to be accepted, as pairs of an assertion's name and a rule. */
  accept: [name: string, rule: string][];
}

export function wasAudited({ passing, failing }: AssertionReport): boolean {
  return passing > 0 && failing > 0;
}

export function failsRun({ severity, isAccepted }: ReportedFinding): boolean {
  return severity === "serious" && !isAccepted;
}

/** A finding or a note in full, under its assertion's name. */
export function showRemark(label: string, { rule, message }: Omit<AuditNote, "args">): string {
  return `${label} [${rule}] ${message.replace(/\n(?=.)/g, "\n  ")}`;
}
