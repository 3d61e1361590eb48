import { showPlace } from "../../text/frames.js";
import { errorHeadline } from "../../text/show-error.js";
import type { Run } from "../call.js";
import type { Evidence } from "../rule.js";
import type { Symptom } from "../symptom.js";

/** Finds a result or an error that comes after its call has settled, and a call that never settles. */
export function async({ runs, timeoutMs }: Evidence): Symptom[] {
  return runs.flatMap((run): Symptom[] => {
    // An awkward value may well be one that there is no end of waiting for.
    if (run.outcome === "hang" && run.row) {
      const problem = `It did not settle within ${timeoutMs} ms, so the audit stopped there.`;
      const mend =
        'Settle on every path. If it is only slow, raise "timeoutMs"; under fake timers, advance them.';
      return [{ run, cause: "hang", problem, mend }];
    }
    const late = lateness(run);
    const mend = "Await or return every promise that it starts, so that the call settles last.";
    return late ? [{ run, cause: "late", mend, ...late }] : [];
  });
}

function lateness({
  outcome,
  said,
  effects: {
    strays: [stray],
  },
}: Run): Pick<Symptom, "problem" | "quote"> | undefined {
  if (stray?.type === "result") {
    const at = stray.result.line > 0 ? `, from ${showPlace(stray.result)}` : "";
    return { problem: `A result came after the call had settled${at}.` };
  }
  if (stray) {
    const what = stray.type === "rejection" ? "an unhandled rejection" : "an uncaught exception";
    return { problem: `It left ${what} behind.`, quote: errorHeadline(stray.error) };
  }
  return outcome === "unfinished"
    ? { problem: "It settled while a check inside it was still running.", quote: said }
    : undefined;
}
