import { innerFrames } from "../../outcome/source.js";
import { framesOf } from "../../text/frames.js";
import { errorHeadline, isError } from "../../text/show-error.js";
import type { Run } from "../call.js";
import { dispatchedFrame, showOrigin } from "../origin.js";
import type { Probe } from "../probes.js";
import type { Evidence } from "../rule.js";
import type { Symptom } from "../symptom.js";

const STACK_OVERFLOW = /^Maximum call stack|: Stack overflow$/;
const MENDS: [RegExp, string][] = [
  [/circular structure|serialize a BigInt/, "Print values with util.inspect, not with JSON.stringify."],
  [/^Invalid time value/, "Check for an invalid Date first, or print it with util.inspect."],
  [STACK_OVERFLOW, "Keep a set of the objects visited, so that a cycle ends."],
  [
    /Symbol value to a string|object to primitive/,
    "Check the value's type before converting it, and print it with util.inspect.",
  ],
];

/** Finds an accidental error or a malformed result, with a given case or with an awkward value. */
export function crash({ trials, probes, varied, matcherName }: Evidence): Symptom[] {
  const crashed = probes.filter(({ run, callbackThrew }) => run.outcome === "crash" && !callbackThrew);
  const excused = matcherName === undefined ? crashed.filter(isArithmetic) : [];
  const arithmetic = new Set(excused.map(({ run }) => topOf(run)));
  const runs = [
    ...trials.map(({ run }) => run).filter(({ outcome }) => outcome === "crash"),
    ...crashed.map(({ run }) => run).filter((run) => !arithmetic.has(topOf(run))),
    ...varied.crashes,
  ];
  const uncallable = trials
    .filter(({ run }) => run.outcome === "fail" && !run.emitted && hasTextMessage(run.value))
    .map(({ run }) => malformed(run, '"message" is a string, and Jest and Vitest would call it.'));
  return [...runs.map(symptomOf), ...uncallable].map((symptom) => ({
    ...symptom,
    severity: shouldHavePassed(symptom.run) ? "serious" : "minor",
  }));
}

// A crash in place of a failure is red either way. In place of a pass, it fails a test that is right.
function shouldHavePassed(run: Run): boolean {
  return run.row?.passes === (run.form.name === "assert");
}

function symptomOf(run: Run): Symptom {
  const [headline = ""] = errorHeadline(run.error).split("\n");
  if (run.code === "malformed") return malformed(run, errorHeadline(run.error));
  const text = isError(run.error) ? run.error.message : "";
  // The line at which the stack runs out is a matter of chance.
  const origin = STACK_OVERFLOW.test(text) ? "" : showOrigin(innerFrames(framesOf(run.error)));
  return {
    run,
    cause: STACK_OVERFLOW.test(text) ? "stack overflow" : origin || headline,
    problem: `It crashed${origin}.`,
    quote: headline,
    mend: isError(run.error)
      ? (MENDS.find(([pattern]) => pattern.test(text))?.[1] ??
        "Check the value before using it, and fail or refuse with a message that names it.")
      : 'Throw an Error, or name what it throws in "failsWith".',
  };
}

function malformed(run: Run, quote: string): Symptom {
  const mend =
    "Return a real boolean, or { pass, message } with a boolean and a function that gives a string.";
  return { run, cause: "malformed", problem: "Its result is malformed.", quote, mend };
}

// The wrapper reads such a result, so nothing throws when a matcher is called without its library.
function hasTextMessage(value: unknown): boolean {
  const { pass, message } = Object(value) as { pass?: unknown; message?: unknown };
  return pass === false && typeof message === "string";
}

// Where a plain helper computes `n > 0`, JavaScript's "Cannot convert a Symbol value to a number" is as clear a
// refusal as any. A matcher or a plugin is held to more, because `expect` takes any value.
function isArithmetic({ run: { error } }: Probe): boolean {
  return errorHeadline(error).endsWith("Symbol value to a number") && !dispatchedFrame(framesOf(error));
}

function topOf({ error }: Run): string | undefined {
  return framesOf(error)[0]?.text;
}
