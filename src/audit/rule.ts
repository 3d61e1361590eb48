import type { Run } from "./call.js";
import type { Probe } from "./probes.js";
import type { Plan } from "./spec.js";
import type { Doubt, Symptom } from "./symptom.js";
import type { Trial } from "./trial.js";

/** All that the audit saw. Rules only read it, so none can spoil another's arguments. */
export interface Evidence extends Plan {
  trials: Trial[];
  probes: Probe[];
  /** Every call of a trial or a probe. */
  runs: Run[];
  /** What came of the variations of the cases. Each has its own control calls, so these are judged already. */
  varied: {
    blind: Symptom[];
    /** With `agreesWith`. */
    disagreements: Symptom[];
    /** Verdicts that depend on the `lastIndex` of a global RegExp. */
    movedPatterns: Symptom[];
    mutating: Run[];
    unsteady: [Run, Run][];
    crashes: Run[];
    doubts: Doubt[];
  };
}

export type Rule = (evidence: Evidence) => Symptom[];

/** The trials whose outcome is to be judged: no rule that is on will name a deeper cause for it. */
export function unexplained({ trials, isOn }: Evidence): Trial[] {
  return trials.filter(({ run: { outcome, effects }, unsteady }) => {
    const late = outcome === "hang" || outcome === "unfinished" || effects.strays.length > 0;
    return !(
      (late && isOn("async")) ||
      (outcome === "crash" && isOn("crash")) ||
      (unsteady && isOn("repeat"))
    );
  });
}
