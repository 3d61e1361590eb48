import { type TestResult, toCaptured } from "../capture/results.js";
import { type Event, isFailure, type ResultEvent } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import { VERDICT } from "../core/verdict.js";
import { resultLine, type TestPoint } from "../tap/write.js";
import { chomp } from "../text/pattern.js";
import { errorHeadline } from "../text/show-error.js";
import type { Observation } from "./observe.js";

/** What a wrapped assertion did. An object is always truthy, so read `isSuccess`, or hand it to `ok`. */
export interface WrapResult {
  /** Whether the assertion held. A TODO failure did not. */
  readonly isSuccess: boolean;
  /** `"fail"` when the assertion said no, and `"crash"` when it broke. */
  readonly outcome: "pass" | "fail" | "crash";
  /** All that the assertion said, without colour. After a crash it ends with the error. */
  readonly diag: string;
  /** The reason, if the assertion marked a result as TODO, or else `""`. */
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

export function toWrapResult({ events, crashed, error }: Observation, name: string | undefined): WrapResult {
  const { premature, results } = toCaptured(events);
  const reported = events.filter((event) => event.type === "result");
  const points: TestPoint[] = crashed
    ? [...reported, { pass: false, name, directive: "", reason: "" }]
    : reported;
  const isSuccess = points.every(({ pass }) => pass);
  const said = results.flatMap(({ diag }, index) => [diag, inside(reported[index] as ResultEvent)]);
  const diag = [premature, ...said, crashed ? errorHeadline(error) : ""]
    .filter((text) => text !== "")
    .join("\n");
  const result: WrapResult = {
    isSuccess,
    outcome: crashed ? "crash" : isSuccess ? "pass" : "fail",
    diag,
    todo: results.find(({ type }) => type.startsWith("todo"))?.reason ?? "",
    output: chomp(points.map((point, index) => resultLine(point, index + 1)).join("")),
    results,
    error,
  };
  return Object.defineProperties(result, {
    toString: { value: () => diag },
    [VERDICT]: { value: isSuccess },
  });
}

function inside(result: Event): string {
  return isFailure(result) ? failureReport(result.subtest?.events ?? []) : "";
}
