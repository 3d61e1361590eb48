import { defineTool } from "../core/define-assertion.js";
import { currentHub } from "../core/current-hub.js";
import { currentScope } from "../core/scope.js";
import { toName } from "../core/verdict.js";
import type { Run } from "./call.js";
import { type AuditResult, type AuditRule, RULES } from "./finding.js";
import { acceptedBy, runProbes } from "./probes.js";
import { fold, showAccepted, showFindings } from "./report.js";
import type { Evidence, Rule } from "./rule.js";
import { async } from "./rules/async.js";
import { count } from "./rules/count.js";
import { crash } from "./rules/crash.js";
import { location } from "./rules/location.js";
import { message } from "./rules/message.js";
import { mutation } from "./rules/mutation.js";
import { negation } from "./rules/negation.js";
import { noise } from "./rules/noise.js";
import { repeat } from "./rules/repeat.js";
import { verdict } from "./rules/verdict.js";
import { type AuditOptions, type AuditSpec, readSpec } from "./spec.js";
import { runTrials } from "./trial.js";
import { watching } from "./watch/watcher.js";

const rules: Record<AuditRule, Rule> = {
  verdict,
  negation,
  message,
  crash,
  mutation,
  repeat,
  location,
  count,
  async,
  noise,
};

/**
 * Looks for the faults that an assertion's author did not think to test, given cases that pass and cases that
 * fail. It reports one result, and must be awaited.
 */
export const auditOk: <Args extends readonly unknown[]>(
  spec: AuditSpec<Args>,
  name?: string,
) => Promise<boolean> = defineTool(async function auditOk(ctx, spec, name) {
  const title = toName(name);
  const result = await auditAssertion(spec);
  ctx.ok(result.ok, title, () => showFindings(result));
  if (result.ok && result.accepted.length > 0) ctx.note(showAccepted(result.accepted));
  return result.ok;
});

/** {@link auditOk} without a report: it prints nothing, and resolves to the findings. */
export function auditAssertion<Args extends readonly unknown[]>(spec: AuditSpec<Args>): Promise<AuditResult> {
  return runAudit(spec);
}

/** {@link auditAssertion}, with the options that only the tables and the harvest have. */
export async function runAudit<Args extends readonly unknown[]>(
  spec: AuditSpec<Args>,
  options?: AuditOptions,
): Promise<AuditResult> {
  const plan = readSpec(spec, options);
  const { isOn, timeoutMs } = plan;
  const hub = currentHub(currentScope());
  const evidence = await watching(timeoutMs, async (watch): Promise<Evidence> => {
    const runs: Run[] = [];
    const audit = { ...plan, hub, watch, runs };
    const trials = await runTrials(audit);
    const hangs = runs.some(({ outcome }) => outcome === "hang");
    return { ...plan, runs, trials, probes: isOn("crash") && !hangs ? await runProbes(audit, trials) : [] };
  });
  const findings = RULES.filter(isOn).flatMap((rule) => fold(rule, rules[rule](evidence)));
  return { ok: findings.length === 0, findings, notes: [], accepted: acceptedBy(evidence.probes) };
}
