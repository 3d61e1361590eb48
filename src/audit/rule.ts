import type { Run } from "./call.js";
import type { Probe } from "./probes.js";
import type { Plan } from "./spec.js";
import type { Trial } from "./trial.js";

/** All that the audit saw. Rules only read it, so none can spoil another's arguments. */
export interface Evidence extends Plan {
  trials: Trial[];
  probes: Probe[];
  /** Every call that was made. */
  runs: Run[];
}

/** One call that shows a fault. */
export interface Symptom {
  run: Run;
  /** Symptoms with the same cause become one finding. */
  cause: string;
  /** One sentence on what is wrong. */
  problem: string;
  /** What the assertion said or threw. */
  quote?: string;
  /** One line on how to mend it. */
  mend: string;
}

export type Rule = (evidence: Evidence) => Symptom[];

/** The trials whose outcome means something, because no rule that is on will name a deeper cause for it. */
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
