import { framesOf } from "../../text/frames.js";
import { errorHeadline, isError } from "../../text/show-error.js";
import { isMalformedResult } from "../accident.js";
import type { Run } from "../call.js";
import { dispatchedFrame, innerFrames, showOrigin } from "../origin.js";
import type { Probe } from "../probes.js";
import type { Evidence, Symptom } from "../rule.js";

const MENDS: [RegExp, string][] = [
  [/circular structure|serialize a BigInt/, "Print values with util.inspect, not with JSON.stringify."],
  [/^Maximum call stack/, "Keep a set of the objects visited, so that a cycle ends."],
  [
    /Symbol value to a string|object to primitive/,
    "Check the value's type before converting it, and print it with util.inspect.",
  ],
];

/** Finds an accidental error or a malformed result, with a given case or with an awkward value. */
export function crash({ trials, probes }: Evidence): Symptom[] {
  const crashed = probes.filter(({ run, callbackThrew }) => run.outcome === "crash" && !callbackThrew);
  const arithmetic = new Set(crashed.filter(isArithmetic).map(({ run }) => topOf(run)));
  const runs = [
    ...trials.map(({ run }) => run).filter(({ outcome }) => outcome === "crash"),
    ...crashed.map(({ run }) => run).filter((run) => !arithmetic.has(topOf(run))),
  ];
  return runs.map((run) => {
    const [headline = ""] = errorHeadline(run.error).split("\n");
    if (isMalformedResult(run.error)) {
      return {
        run,
        cause: "malformed",
        problem: "Its result is malformed.",
        quote: errorHeadline(run.error),
        mend: "Return a real boolean, or { pass, message } with a boolean and a function that gives a string.",
      };
    }
    const origin = showOrigin(innerFrames(framesOf(run.error)));
    const text = isError(run.error) ? run.error.message : "";
    return {
      run,
      cause: origin || headline,
      problem: `It crashed${origin}.`,
      quote: headline,
      mend: isError(run.error)
        ? (MENDS.find(([pattern]) => pattern.test(text))?.[1] ??
          "Check the value before using it, and fail or refuse with a message that names it.")
        : 'Throw an Error, or name what it throws in "failsWith".',
    };
  });
}

// Where a plain helper computes `n > 0`, JavaScript's "Cannot convert a Symbol value to a number" is as clear a
// refusal as any. A matcher or a plugin is held to more, because `expect` takes any value.
function isArithmetic({ run: { error } }: Probe): boolean {
  return errorHeadline(error).endsWith("Symbol value to a number") && !dispatchedFrame(framesOf(error));
}

function topOf({ error }: Run): string | undefined {
  return framesOf(error)[0]?.text;
}
