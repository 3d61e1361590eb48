import { parseFrames } from "../../text/frames.js";
import { chomp } from "../../text/pattern.js";
import { showOrigin } from "../origin.js";
import type { Evidence } from "../rule.js";
import type { Symptom } from "../symptom.js";

// jsdom prints an uncaught exception as well as passing it on, and that is the async rule's to report.
const JSDOM_REPORT = /^Error: Uncaught \[/;

/** Finds a call that writes to the console, to stdout or to stderr. */
export function noise({ runs }: Evidence): Symptom[] {
  return runs.flatMap((run) =>
    run.effects.writes
      .filter(({ text }) => !JSDOM_REPORT.test(text))
      .map(({ through, text, stack }) => {
        const problem = `It called ${through}${showOrigin(parseFrames(stack))}.`;
        const mend = "Remove the call, or put its text in the failure's message.";
        return { run, cause: problem, problem, quote: chomp(text), mend };
      }),
  );
}
