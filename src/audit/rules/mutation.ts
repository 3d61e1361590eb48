import type { Evidence, Symptom } from "../rule.js";
import { firstMutatingRun } from "../state.js";

/** Finds a call that changed its arguments, whether it passed or failed. */
export function mutation({ trials, probes }: Evidence): Symptom[] {
  const given = trials.map(({ mutating }) => mutating);
  // A sort in place moves nothing in a case that is already in order, but it does once an item is replaced.
  const runs = given.some(Boolean)
    ? given
    : probes.map(({ run }) => (run.waited ? undefined : firstMutatingRun(run)));
  return runs.flatMap((run): Symptom[] => {
    if (run?.change === undefined) return [];
    return [
      {
        run,
        cause: /args\[\d+\]/.exec(run.change)?.[0] ?? "",
        problem: `It changed an argument: ${run.change}.`,
        mend: run.change.includes(".lastIndex ")
          ? "Use text.search(regexp), or a copy of the RegExp: test() and exec() move a global one."
          : "Work on a copy, as [...list].sort() does.",
      },
    ];
  });
}
