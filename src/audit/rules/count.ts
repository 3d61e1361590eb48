import { type Evidence, type Symptom, unexplained } from "../rule.js";

/** Finds a call that does not give exactly one result. */
export function count(evidence: Evidence): Symptom[] {
  const trials = unexplained(evidence);
  return trials.flatMap(({ row, run }): Symptom[] => {
    if (run.results.length > 1) {
      const problem = `One call gave ${run.results.length} results.`;
      return [
        {
          run,
          cause: "many",
          problem,
          mend: "Combine the checks into one result, or put them in a subtest.",
        },
      ];
    }
    const mend = "Report on every path, a pass as well as a failure, or no plan can count on it.";
    if (run.outcome === "silent") return [{ run, cause: "none", problem: "This call gave no result.", mend }];
    // Silence is how a throwing assertion passes, but not one that reports its failures.
    const reports = trials.some((other) => other.run.form === run.form && other.run.emitted);
    const shouldPass = row.passes === (run.form.name === "assert");
    if (!reports || run.emitted || run.outcome !== "pass" || !shouldPass) return [];
    return [{ run, cause: "none", problem: "This call gave no result, though others give one.", mend }];
  });
}
