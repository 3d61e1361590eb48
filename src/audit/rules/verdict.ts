import { compareResult } from "../../capture/compare.js";
import type { TestResult } from "../../capture/results.js";
import { isUsageError } from "../../text/usage.js";
import type { Run } from "../call.js";
import { DID } from "../reading.js";
import { type Evidence, type Symptom, unexplained } from "../rule.js";
import type { Trial } from "../trial.js";

/** Finds a case with the wrong outcome, or with another message than it declares. */
export function verdict(evidence: Evidence): Symptom[] {
  const failing = evidence.trials.filter(({ row, run }) => !row.passes && run.form.name === "assert");
  const neverFails = failing.length > 1 && failing.every(({ run }) => run.outcome === "pass");

  return unexplained(evidence).flatMap((trial): Symptom[] => {
    const { row, run } = trial;
    if (run.outcome === "silent" && evidence.isOn("count")) return [];
    const saidNo = saysNo(run, evidence);
    if (run.form.name === "negated") {
      // Whether it passes or fails is the negation rule's to judge.
      if (run.outcome === "pass") return [];
      if (saidNo) return row.passes ? wrongMessage(trial) : [];
    } else if (row.passes ? run.outcome === "pass" : saidNo) return row.passes ? [] : wrongMessage(trial);

    const wanted = row.passes === (run.form.name === "assert") ? "pass" : "fail";
    const always = neverFails && run.outcome === "pass";
    return [
      {
        run,
        cause: always ? "never fails" : row.label,
        problem: always
          ? "It passed every case that should fail."
          : `It ${DID[run.outcome]}, but should ${wanted}.`,
        quote: run.said,
        mend:
          run.outcome === "pass"
            ? "Check its condition, and that its verdict is thrown, returned or reported."
            : "Correct its condition, or the case if that is what is wrong.",
      },
    ];
  });
}

// A refusal is a way to say no, unless `failsWith` rules it out or Proofmark itself was called wrongly.
function saysNo({ outcome, error }: Run, { failsWith }: Evidence): boolean {
  return outcome === "fail" || (outcome === "refusal" && !failsWith && !isUsageError(error));
}

function wrongMessage({ row, run }: Trial): Symptom[] {
  const [difference] = compareResult({ diag: run.said } as TestResult, { diag: row.diag });
  if (!difference) return [];
  return [
    {
      run,
      cause: `${row.label} message`,
      problem: `It failed as it should, but its ${difference.text}`,
      mend: 'Correct the message, or the "diag" of the case.',
    },
  ];
}
