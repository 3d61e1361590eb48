import type { Run } from "../call.js";
import { type Evidence, unexplained } from "../rule.js";
import type { Symptom } from "../symptom.js";

/** Finds a call that does not give exactly one result, or that counts as several for `expect.assertions`. */
export function count(evidence: Evidence): Symptom[] {
  return [...wrongResults(evidence), ...evidence.trials.flatMap(({ run }) => extraAssertions(run))];
}

// A helper may call `expect` as often as it likes, and so may a callback that is written in the spec. A matcher may not.
function extraAssertions(run: Run): Symptom[] {
  const { counts } = run.effects;
  const added = (counts.at(-1)?.total ?? 0) - (counts[0]?.total ?? 0) + 1;
  const expectsInSpec = Function.prototype.toString.call(run.form.fn).match(/\bexpect\)?\(/g) ?? [];
  if (added < 2 || !counts.some(({ inMatcher }) => inMatcher) || expectsInSpec.length > 1) return [];
  const problem = `One call added ${added} to the count that expect.assertions checks.`;
  const mend = "Compare with this.equals(), and do not call expect() inside a matcher.";
  return [{ run, cause: "assertions", problem, mend }];
}

function wrongResults(evidence: Evidence): Symptom[] {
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
