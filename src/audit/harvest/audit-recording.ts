import { runAudit } from "../audit.js";
import { walk } from "../values/walk.js";
import type { Recording } from "./recording/recorder.js";
import { replay, type ReplayedCase } from "./replay.js";
import type { AssertionReport } from "./reporting/file-report.js";
import { settings } from "./settings.js";

// Of each verdict. Each is called dozens of times, and a third seldom shows more.
const CASES_AUDITED = 2;

/** Audits one assertion from the calls that the suite made. It resolves to nothing if none was a plugin's. */
export async function auditRecording(recording: Recording): Promise<AssertionReport | undefined> {
  const { name, label, forms, calls, overwritten, isModifier } = recording;
  const isLeftOut = settings.leaveOut.has(name);
  const { cases, dropped } =
    isLeftOut || calls.length === 0 ? { cases: [], dropped: 0 } : await replay(recording);
  if (overwritten && cases.length + dropped === 0) return undefined;

  const [passes, fails] = [choose(cases, true), choose(cases, false)];
  const counts = { passing: passes.length, failing: fails.length, dropped };
  const report = { name, label, isLeftOut, isModifier, ...counts, findings: [], notes: [] };
  if (passes.length === 0 || fails.length === 0) return report;

  // The verdicts are the assertion's own, so one that changes is a stale case, or is `repeat`'s to find.
  const spec = { ...forms, passes, fails, skip: ["verdict" as const] };
  const { findings, notes } = await runAudit(spec, { maxVariedCalls: settings.maxVariedCalls });
  return {
    ...report,
    findings: findings.map(({ rule, severity, message }) => {
      return { rule, severity, message, isAccepted: settings.accept.get(name)?.has(rule) === true };
    }),
    notes: notes.map(({ rule, message }) => ({ rule, message })),
  };
}

// The more there is in a case, the more the audit can vary.
function choose(cases: ReplayedCase[], passes: boolean): { args: unknown[]; name?: string }[] {
  return cases
    .filter((each) => each.passes === passes)
    .map((each) => ({ ...each, size: sizeOf(each.args) }))
    .sort((one, other) => other.size - one.size)
    .slice(0, CASES_AUDITED)
    .map(({ args, name }) => (name ? { args, name } : { args }));
}

function sizeOf(args: unknown[]): number {
  const parts = [...walk([args], (kind) => kind === "data").values()];
  const values = parts.flatMap(({ fields, entries }) => [
    ...[...fields.values()].map(({ value }): unknown => value),
    ...entries,
  ]);
  return values.filter(Boolean).length;
}
