import type { Comparison, Event, ResultEvent } from "../core/events.js";

/** What a call did, and the evidence for that. */
export type Verdict =
  | { kind: "pass"; code: "passed" }
  | {
      kind: "failure";
      code:
        | "said-no" // It reported or returned its verdict.
        | "assertion-error"
        | "plain-error" // From a plain helper that was declared to be an assertion.
        | "fails-with";
    }
  | {
      kind: "refusal";
      code:
        | "in-matcher" // An error that somebody wrote, thrown inside a matcher or a plugin.
        | "in-driver" // The same inside tape, QUnit or node-tap.
        | "ruled-out" // The same where `failsWith` is given, and does not name it.
        | "bad-argument" // A TypeError or RangeError thrown on purpose.
        | "usage"; // Proofmark itself was called wrongly.
    }
  | {
      kind: "crash";
      code:
        | "engine"
        | "system" // A missing module is one.
        | "malformed" // What it returned is no verdict, or it is misspelt.
        | "no-result" // It was silent, though its library reports every pass.
        | "not-an-error"
        | "unexpected"; // An error that somebody wrote, but that is neither a failure nor a refusal here.
    }
  | { kind: "unfinished"; code: "left-running" };

/** The one reading of a call. `actual` and `expected` are those of the result that decided it, if that has them. */
export type Outcome = Verdict &
  Comparison & {
    /** What it said, without colour: the message of a failure or a refusal, or the headline of a crash. */
    message: string;
    /** The line that it blames, if any. */
    place: ResultEvent | undefined;
    /** What it reported, and a result for what it threw or returned if it {@link endsInResult}. */
    events: Event[];
    /** What it threw. */
    error: unknown;
    /** What it returned, or what its promise came to. */
    value: unknown;
  };

/** Whether a result stands for the way in which the call ended. If not, its `error` does. */
export function endsInResult({ kind, code }: Verdict): boolean {
  return kind === "pass" || kind === "failure" || code === "in-matcher";
}
