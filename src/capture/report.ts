import type { Context } from "../core/context.js";
import { failureReport } from "../core/failure-text.js";
import type { Intercepted } from "../core/intercept.js";
import { causesOf, readThrown } from "../outcome/thrown.js";
import { limitReport } from "../text/limits.js";
import { firstFew } from "../text/shorten.js";
import { isError, showError } from "../text/show-error.js";
import { type Difference, EXPECT_REFUSAL } from "./compare.js";

const DIFFERENCES_SHOWN = 10;
const CAUSES_SHOWN = 3;

/** Reports one result, which passes only if there is no difference. */
export function reportDifferences(
  ctx: Context,
  differences: readonly Difference[],
  name: string | undefined,
): boolean {
  const lines = firstFew(differences, "", ({ text }) => text, DIFFERENCES_SHOWN);
  return ctx.ok(
    differences.length === 0,
    name,
    () => limitReport(lines.join("\n")),
    differences.find(({ comparison }) => comparison)?.comparison,
  );
}

/** What makes a run unfit to compare: a crash, or something that it began and did not finish. */
export function breakdowns({ outcome, hub }: Pick<Intercepted, "outcome" | "hub">): Difference[] {
  const unfinished = hub.takePending().map((pending) => pending());
  if (outcome.threw) return [{ text: describeCrash(outcome.error) }];
  return unfinished.length === 0
    ? []
    : [{ text: `Something was left unfinished:\n${failureReport(unfinished)}` }];
}

function describeCrash(error: unknown): string {
  const causes = isError(error) ? causesOf(error).slice(0, CAUSES_SHOWN) : [];
  const lines = ["The callback crashed, which is not a failed assertion:", showError(error)];
  lines.push(...causes.map((cause) => `Caused by ${showError(cause)}`));
  if (readThrown(error).kind === "refusal")
    lines.push(`The assertion refused its arguments. ${EXPECT_REFUSAL}`);
  return lines.join("\n");
}
