import { runAudit } from "../audit.js";
import type { Recording } from "./recording/recorder.js";
import { replay, type ReplayedCase } from "./replay.js";
import type { AssertionReport } from "./reporting/file-report.js";
import { settings } from "./settings.js";

/** Audits one assertion from the calls that the suite made. It resolves to nothing if none was a plugin's. */
export async function auditRecording(recording: Recording): Promise<AssertionReport | undefined> {
  const { name, label, forms, show, calls, overwritten, isModifier } = recording;
  const isLeftOut = settings.leaveOut.has(name);
  const { cases, dropped } =
    isLeftOut || calls.length === 0 ? { cases: [], dropped: 0 } : await replay(recording);
  if (overwritten && cases.length + dropped === 0) return undefined;

  const [passes, fails] = [casesOf(cases, true), casesOf(cases, false)];
  const counts = { passing: passes.length, failing: fails.length, dropped };
  const report = { name, label, isLeftOut, isModifier, ...counts, findings: [], notes: [] };
  if (passes.length === 0 || fails.length === 0) return report;

  const options = { show, maxVariedCalls: settings.maxVariedCalls, isBrief: true };
  const { findings: all, notes } = await runAudit({ ...forms, passes, fails }, options);
  // The verdicts are the assertion's own, so one that changes is a stale case, or is `repeat`'s to find.
  const findings = all.filter(({ rule }) => rule !== "verdict");
  return {
    ...report,
    findings: findings.map(({ rule, severity, message }) => {
      return { rule, severity, message, isAccepted: settings.accept.get(name)?.has(rule) === true };
    }),
    notes: notes.map(({ rule, message }) => ({ rule, message })),
  };
}

function casesOf(cases: ReplayedCase[], passes: boolean): { args: unknown[]; name?: string }[] {
  return cases
    .filter((each) => each.passes === passes)
    .map(({ args, name }) => (name ? { args, name } : { args }));
}
