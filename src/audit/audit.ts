import { defineTool } from "../core/define-assertion.js";
import { currentHub } from "../core/current-hub.js";
import { currentScope } from "../core/scope.js";
import { toName } from "../core/verdict.js";
import { conclude } from "./conclude.js";
import { examine } from "./examine.js";
import type { AuditResult } from "./finding.js";
import { showFindings, showRemarks } from "./report.js";
import { type AuditOptions, type AuditSpec, readSpec } from "./spec.js";
import { watching } from "./watch/watcher.js";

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
  if (result.ok) for (const remark of showRemarks(result)) ctx.note(remark);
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
  const hub = currentHub(currentScope());
  return conclude(await watching(plan.timeoutMs, (watch) => examine({ ...plan, hub, watch, runs: [] })));
}
