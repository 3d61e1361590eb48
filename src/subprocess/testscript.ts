import { defineTool } from "../core/define-assertion.js";
import { toName } from "../core/verdict.js";
import { rule } from "../text/option-checks.js";
import { checkCount, refuse } from "../text/usage.js";
import { execute } from "./running/execute.js";
import { judge } from "./judging/judge.js";
import { checkScript, isWithin, type ScriptSource, type TestscriptOptions } from "./running/options.js";
import { checkWanted } from "./want-test.js";

/**
 * Runs a test script in a process of its own, and passes if it gives `plan` results and prints just what it
 * declared with `wantTest`. It reports one result, and must be awaited.
 */
export const testscriptOk: (
  source: ScriptSource,
  plan: number,
  name?: string,
  options?: TestscriptOptions,
) => Promise<boolean> = defineTool(async function testscriptOk(ctx, source, plan, name, options = {}) {
  const exitCode = rule("a whole number from 0 to 255", (value) => isWithin(value, 0, 255));
  checkScript("testscriptOk", source, options, { want: checkWant, exitCode });
  checkCount("testscriptOk's plan", plan, 1);
  const title = toName(name);
  const request = { source, options, caller: { file: ctx.file, line: ctx.line }, judged: true };
  const report = judge(await execute(request), request, plan);
  return ctx.ok(report.length === 0, title, report);
});

function checkWant(subject: string, want: unknown): void {
  if (!Array.isArray(want) || !Array.from(want).every(Array.isArray)) {
    refuse(subject, 'a list of wantTest\'s arguments, such as [["pass", "first"]]', want);
  }
  for (const args of want as unknown[][]) checkWanted(args);
}
