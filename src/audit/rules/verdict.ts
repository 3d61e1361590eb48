import { compareResult } from "../../capture/compare.js";
import type { TestResult } from "../../capture/results.js";
import { isFromMatcher } from "../../outcome/in-matcher.js";
import { isError } from "../../text/show-error.js";
import { isUsageError } from "../../text/usage.js";
import type { Run } from "../call.js";
import { DID } from "../reading.js";
import { type Evidence, unexplained } from "../rule.js";
import type { Symptom } from "../symptom.js";
import type { Trial } from "../trial.js";

/** Finds a wrong verdict, by the cases or by `agreesWith`, and a matcher that has not been shown to fail. */
export function verdict(evidence: Evidence): Symptom[] {
  return [...wrongCases(evidence), ...onlyRefusals(evidence), ...evidence.varied.disagreements];
}

// A plain helper may fail by throwing any error. A matcher or a plugin has its library's way to say no.
function onlyRefusals(evidence: Evidence): Symptom[] {
  const failing = evidence.trials.filter(({ row, run }) => !row.passes && run.form.name === "assert");
  const isUnexpectedRefusal = ({ row, run }: Trial): boolean =>
    row.diag === undefined &&
    run.outcome === "refusal" &&
    isWayToFail(run, evidence) &&
    isInMatcher(run, evidence);
  if (!failing.every(isUnexpectedRefusal)) return [];
  return failing.map(({ run }) => ({
    run,
    cause: "only refusals",
    problem: "It refused every case that should fail, so it has not been shown to fail at all.",
    quote: run.said,
    mend: 'Give its verdict as { pass, message } or through this.assert(). If the refusal is meant, add a case that fails, or expect it with "diag".',
  }));
}

function isInMatcher({ code, error, form }: Run, { matcherName }: Evidence): boolean {
  if (code === "in-matcher" || code === "in-driver" || matcherName !== undefined) return true;
  return isError(error) && isFromMatcher(error, form.fn);
}

function wrongCases(evidence: Evidence): Symptom[] {
  const failing = evidence.trials.filter(({ row, run }) => !row.passes && run.form.name === "assert");
  const neverFails = failing.length > 1 && failing.every(({ run }) => run.outcome === "pass");

  return unexplained(evidence).flatMap((trial): Symptom[] => {
    const { row, run } = trial;
    if (run.outcome === "silent" && evidence.isOn("count")) return [];
    const saidNo = isWayToFail(run, evidence);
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
function isWayToFail({ outcome, error }: Run, { failsWith }: Evidence): boolean {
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
      severity: "minor",
    },
  ];
}
