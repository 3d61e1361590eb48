import { sourceAt } from "../../outcome/source.js";
import { isAssertionError } from "../../outcome/thrown.js";
import { type Frame, framesOf, type Place, showPlace } from "../../text/frames.js";
import type { Run } from "../call.js";
import { dispatchedFrame } from "../origin.js";
import type { Evidence } from "../rule.js";
import type { Symptom } from "../symptom.js";

/** Finds a failure that points into the tool, where its library would have pointed at the caller. */
export function location({ trials }: Evidence): Symptom[] {
  return trials.flatMap(({ run }) =>
    run.outcome !== "fail" ? [] : run.emitted ? reported(run) : thrown(run),
  );
}

function reported(run: Run): Symptom[] {
  const result = run.misplaced;
  if (!result) return [];
  const mend = result.foreign
    ? "In QUnit, report with this.pushResult(). In node-tap, set t.currentAssert to the tool first."
    : "Wrap the tool in defineAssertion, so that all inside it blames the caller.";
  return [symptom(run, result, mend)];
}

// A plain helper that throws is left alone: its stack goes on to the caller, and no library would have cut it.
function thrown(run: Run): Symptom[] {
  const frame = isAssertionError(run.error) ? dispatchedFrame(framesOf(run.error)) : undefined;
  // With chai's includeStack on, even a sound plugin's stack starts inside it.
  if (!frame || isOwnVerdict(frame)) return [];
  const mend = "Give the verdict through this.assert() or { pass, message }, not through a second assertion.";
  return [symptom(run, frame, mend)];
}

// V8 puts a method call's column at the method's name, and a source map may put it at the receiver.
function isOwnVerdict(frame: Frame): boolean {
  const { before, after } = sourceAt(frame);
  return /^(?!chai\.)\w+\.assert\(/.test((/\w+\.$/.exec(before)?.[0] ?? "") + after);
}

function symptom(run: Run, place: Place, mend: string): Symptom {
  const cause = showPlace(place);
  return {
    run,
    cause,
    problem: `Its failure points at ${cause}, inside the tool, and not at its caller.`,
    mend,
  };
}
