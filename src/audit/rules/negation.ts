import { isAssertionError } from "../../outcome/thrown.js";
import type { Run } from "../call.js";
import { isRefusalInBothForms } from "../reading.js";
import { type Evidence, unexplained } from "../rule.js";
import type { Symptom } from "../symptom.js";

const REFUSING =
  /\bmust (be|have)\b|Matcher error|\b(be|is not|expects|requires) an? (number|string|array|object|function|boolean|date|spy|mock|promise|instance)/i;

/** Finds a case on which the plain and the negated form agree. */
export function negation(evidence: Evidence): Symptom[] {
  const trials = unexplained(evidence).filter(({ run }) => ["pass", "fail", "refusal"].includes(run.outcome));
  return trials.flatMap(({ row, run }): Symptom[] => {
    const plain = trials.find((other) => other.row === row && other.run.form.name === "assert")?.run;
    if (run.form.name !== "negated" || !plain) return [];
    const passed = run.outcome === "pass";
    if (passed !== (plain.outcome === "pass") || (!passed && bothRefuse(plain, run))) return [];
    return [
      {
        run,
        cause: "agreement",
        problem: `The plain and the negated form both ${passed ? "passed" : "failed"}.`,
        quote: run.said,
        mend: "Negate exactly once. Jest and Vitest invert `pass` themselves, and chai does so in this.assert().",
      },
    ];
  });
}

// An argument of the wrong type is rightly turned down by both forms, and in the same words.
function bothRefuse(plain: Run, negated: Run): boolean {
  // A TypeError is a refusal in any words. A plain Error may be a matcher's way to fail.
  if ([plain, negated].every(({ outcome, code }) => outcome === "refusal" && code !== "in-matcher"))
    return true;
  if (plain.code !== negated.code || !isRefusalInBothForms(plain, negated)) return false;
  return REFUSING.test(plain.said) || (plain.error !== undefined && !isAssertionError(plain.error));
}
