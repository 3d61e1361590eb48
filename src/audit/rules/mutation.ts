import type { Run } from "../call.js";
import type { Evidence } from "../rule.js";
import { isMutation, LAST_INDEX_MEND, movedLastIndex } from "../state.js";
import type { Symptom } from "../symptom.js";

/** Finds a call that changed its arguments, whether it passed or failed. */
export function mutation({ trials, probes, varied }: Evidence): Symptom[] {
  const given = trials.flatMap(({ mutating }) => mutating ?? []);
  const probed = probes.map(({ run }) => run).filter((run) => !run.waited && isMutation(run));
  const symptoms = (given.length > 0 ? given : [...probed, ...varied.mutating]).map(symptomOf);
  return symptoms.some(({ run }) => movedLastIndex(run)) ? symptoms : [...symptoms, ...varied.movedPatterns];
}

function symptomOf(run: Run): Symptom {
  const { path = "", text = "" } = run.change ?? {};
  return {
    run,
    cause: /args\[\d+\]/.exec(path)?.[0] ?? "",
    problem: `It changed an argument: ${text}.`,
    mend: movedLastIndex(run) ? LAST_INDEX_MEND : "Work on a copy, as [...list].sort() does.",
  };
}
