import type { Evidence, Symptom } from "../rule.js";

/** Finds a call that changed its arguments, whether it passed or failed. */
export function mutation({ trials }: Evidence): Symptom[] {
  return trials.flatMap(({ mutating: run }): Symptom[] => {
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
