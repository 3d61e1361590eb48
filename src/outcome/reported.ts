import { contextAbove } from "../core/context.js";
import { type Comparison, resultAt } from "../core/events.js";
import type { Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";
import { blame, type Callable } from "../core/site.js";
import { known } from "../libraries/known.js";
import { stripColor } from "../text/color.js";
import { parseFrames } from "../text/frames.js";
import { resultOfError } from "./error-result.js";
import { readThrown } from "./thrown.js";

const KEPT_ERRORS = known("keptErrors");

/** Whether the running code is inside a capture, so that a library's verdict belongs there and not to the runner. */
export function isCapturing(): boolean {
  return currentScope().hub?.captured === true;
}

/** Gives the capture a verdict of a library that reports without throwing. It blames the user's innermost line, in `stack` if given. */
export function captureVerdict(
  pass: boolean,
  message: string,
  comparison: Comparison = {},
  stack = "",
): void {
  const ctx = contextAbove(captureVerdict);
  const site = blame(parseFrames(stack), 0, undefined) ?? ctx.call.site();
  const result = resultAt(site, pass, undefined, pass ? "" : stripColor(message));
  ctx.report({ ...result, ...comparison, foreign: true });
}

/** Gives the capture an error that a soft assertion would have kept for the runner. Unless it is a failure, it is thrown. */
export function captureSoftError(error: unknown): void {
  if (readThrown(error).kind !== "failure") throw error;
  const ctx = contextAbove(captureSoftError);
  ctx.report(resultOfError(error, ctx.scope.callback, ctx.call.site()));
}

/** Marks the start of a capture. The function that it returns moves there the failures that libraries have kept since. */
export function watchKeptErrors(callback: Callable): (hub: Hub) => void {
  const counts = KEPT_ERRORS.map((listOf) => listOf()?.length ?? 0);
  return (hub) => {
    const errors = KEPT_ERRORS.flatMap((listOf, index) => listOf()?.splice(counts[index] ?? 0) ?? []);
    for (const error of errors) hub.send(resultOfError(error, callback));
  };
}
