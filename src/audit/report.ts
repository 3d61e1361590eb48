import { clip } from "../text/diff.js";
import { indent } from "../text/pattern.js";
import { plural } from "../text/show.js";
import type { Run } from "./call.js";
import type { AuditFinding, AuditResult, AuditRule } from "./finding.js";
import type { Symptom } from "./rule.js";

const OTHER_CALLS_SHOWN = 2;
const QUOTE_WIDTH = 600;

/** One finding for each cause among a rule's symptoms. */
export function fold(rule: AuditRule, symptoms: readonly Symptom[]): AuditFinding[] {
  const firsts = symptoms.filter(
    ({ cause }, index) => symptoms.findIndex((other) => other.cause === cause) === index,
  );
  return firsts.map(({ run, cause, problem, quote, mend }) => {
    const calls = new Map(
      symptoms.filter((other) => other.cause === cause).map((other) => [other.run.text, other.run]),
    );
    calls.delete(run.text);
    const others = [...calls.values()].map(showCall);
    const hidden = others.splice(OTHER_CALLS_SHOWN).length;
    const lines = [
      problem,
      ...(quote ? [indent(clip(quote, 0, QUOTE_WIDTH), "  ").replace(/ +$/gm, "")] : []),
      `call: ${showCall(run)}`,
      ...others.map((other) => `also: ${other}`),
      ...(hidden > 0 ? [`      and ${plural(hidden, "more call")}`] : []),
      `mend: ${mend}`,
    ];
    const severity = ["verdict", "negation", "repeat", "async", "mutation"].includes(rule)
      ? "serious"
      : "minor";
    return { rule, severity, args: run.args, message: lines.join("\n") };
  });
}

/** The diagnostics of a failed audit. */
export function showFindings({ findings, accepted }: AuditResult): string[] {
  return [
    `The audit has ${plural(findings.length, "finding")}.`,
    ...findings.map(({ rule, message }) => `\n[${rule}] ${message.replace(/\n(?=.)/g, "\n  ")}`),
    ...(accepted.length > 0 ? [`\n${showAccepted(accepted)}`] : []),
  ];
}

export function showAccepted(accepted: readonly string[]): string {
  return `For information, it passed with these as its first argument: ${accepted.join(", ")}`;
}

function showCall({ text, row }: Run): string {
  return row ? `${text}  // ${row.label}` : text;
}
