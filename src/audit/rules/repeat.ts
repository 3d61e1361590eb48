import { DID } from "../reading.js";
import type { Evidence } from "../rule.js";
import type { Symptom } from "../symptom.js";

/** Finds a case that has another outcome the second time. */
export function repeat({ trials, varied, isOn }: Evidence): Symptom[] {
  const pairs = [...trials.flatMap(({ unsteady }) => (unsteady ? [unsteady] : [])), ...varied.unsteady];
  const symptoms = pairs.map(([first, second]) => ({
    run: first,
    cause: "state",
    problem: `It ${DID[first.outcome]}, and then ${DID[second.outcome]} when called again in the same way.`,
    quote: second.said || first.said,
    mend: "Keep no state between calls. A shared RegExp with the g or y flag is the usual cause.",
  }));
  // The mutation rule names the cause of these.
  return isOn("mutation") ? symptoms : [...symptoms, ...varied.movedPatterns];
}
