import { DID } from "../reading.js";
import type { Evidence, Symptom } from "../rule.js";

/** Finds a case that has another outcome the second time. */
export function repeat({ trials }: Evidence): Symptom[] {
  return trials.flatMap(({ unsteady }): Symptom[] => {
    if (!unsteady) return [];
    const [first, second] = unsteady;
    return [
      {
        run: first,
        cause: "state",
        problem: `It ${DID[first.outcome]}, and then ${DID[second.outcome]} when called again in the same way.`,
        quote: second.said || first.said,
        mend: "Keep no state between calls. A shared RegExp with the g or y flag is the usual cause.",
      },
    ];
  });
}
