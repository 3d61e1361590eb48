import { type TestResult, toCaptured } from "../capture/results.js";
import { VERDICT } from "../core/verdict.js";
import { type Invocation, saidIn } from "../outcome/observe.js";
import { endsInResult, type Outcome } from "../outcome/outcome.js";
import { RETURNS_DATA } from "../outcome/returned.js";
import { resultLine, type TestPoint } from "../tap/write.js";
import { chomp } from "../text/pattern.js";
import { errorHeadline } from "../text/show-error.js";

/** What a wrapped assertion did. An object is always truthy, so read `isSuccess`, or hand it to `ok`. */
export interface WrapResult {
  /** Whether the assertion held. A TODO failure did not. */
  readonly isSuccess: boolean;
  /** `"fail"` when the assertion said no, and `"crash"` when it broke. */
  readonly outcome: "pass" | "fail" | "crash";
  /**
   * Whether it would not judge its arguments. Then `outcome` is `"crash"` for a TypeError or its like, else
   * `"fail"`. It is enumerable only when `true`.
   */
  readonly refused: boolean;
  /** All that the assertion said, without colour. After a crash it ends with the error. */
  readonly diag: string;
  /** The reason, if the assertion marked a result as TODO or was called under one, or else `""`. */
  readonly todo: string;
  /** The TAP result line, or one line for each result. */
  readonly output: string;
  /** The results, as `runTests` gives them. A crash is none. */
  readonly results: readonly TestResult[];
  /** What the assertion threw, if anything. */
  readonly error: unknown;
  /** The same as `diag`. */
  toString(): string;
}

export function toWrapResult(outcome: Outcome, { name, args }: Invocation<unknown>, todo = ""): WrapResult {
  const { events, error } = outcome;
  const crashed = !endsInResult(outcome);
  const { results } = toCaptured(events);
  const reported = events.filter((event) => event.type === "result");
  const points: TestPoint[] = crashed
    ? [...reported, { pass: false, name, directive: "", reason: "" }]
    : reported;
  const isSuccess = points.every(({ pass }) => pass);
  const diag = crashed
    ? [saidIn(events), errorHeadline(error)].filter(Boolean).join("\n")
    : outcome.message || adviceOn(outcome, args);
  const result: WrapResult = {
    isSuccess,
    outcome: crashed ? "crash" : isSuccess ? "pass" : "fail",
    refused: outcome.kind === "refusal",
    diag,
    todo: results.find(({ type }) => type.startsWith("todo"))?.reason ?? todo,
    output: chomp(points.map((point, index) => resultLine(point, index + 1)).join("")),
    results,
    error,
  };
  return Object.defineProperties(result, {
    // Listed only where it is true, so that a comparison of whole results need not name it.
    refused: { enumerable: result.refused },
    toString: { value: () => diag },
    [VERDICT]: { value: isSuccess },
  });
}

// A parser that is given `false` returns it, and so seems to say no.
function adviceOn({ value, events }: Outcome, args: readonly unknown[]): string {
  const handedBack = value === false && events.length === 1 && args.includes(false);
  return handedBack ? `The assertion returned false, as it was given. ${RETURNS_DATA}` : "";
}
