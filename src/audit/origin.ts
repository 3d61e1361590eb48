import type { ResultEvent } from "../core/events.js";
import { known, packagePattern } from "../libraries/known.js";
import { tape } from "../libraries/tape.js";
import { innerFrames } from "../outcome/source.js";
import { type Frame, showPlace } from "../text/frames.js";
import { framesFrom } from "../wrapper/drivers/library-result.js";

const DRIVEN = packagePattern(known("drivenPackages"));
const TAPE = packagePattern(tape.drivenPackages);

/** " at FILE line N" for the first of these frames that is the user's or a library's, or "" if none is. */
export function showOrigin(frames: readonly Frame[]): string {
  const frame = frames.find(({ owner, line }) => owner !== "proofmark" && line > 0);
  return frame ? ` at ${showPlace(frame)}` : "";
}

/** The innermost line of the user's, if an assertion library called it: that is, a line of a matcher or plugin. */
export function dispatchedFrame(frames: readonly Frame[]): Frame | undefined {
  // Node's own frames, such as that of `forEach`, have no line.
  const inner = innerFrames(frames).filter(({ line }) => line > 0);
  const start = inner.findIndex(({ owner }) => owner === "user");
  return inner.slice(start).some(({ owner }) => owner === "host") ? inner[start] : undefined;
}

/** Whether a result blames a line deeper than the callback's own. It must be asked while the result is being sent. */
export function blamesTool({ foreign, depth, file, line }: ResultEvent): boolean {
  if (!foreign) return depth !== null && depth > 1;
  const frames = framesFrom(blamesTool);
  // tape always blames the line that called it, and gives an extension no way to change that.
  if (frames.some((frame) => TAPE.test(frame.file))) return false;
  // An extension that uses its library's own way to report has done all that it can.
  if (isOwnReport(frames)) return false;
  if (depth !== null) return depth > 1;
  // node-tap tells only the line, so its depth has to be read from the stack.
  const blamed = frames.findLastIndex((frame) => frame.file === file && frame.line === line);
  return (
    blamed !== -1 && innerFrames(frames.slice(blamed)).filter(({ owner }) => owner === "user").length > 1
  );
}

function isOwnReport(frames: readonly Frame[]): boolean {
  const entered = frames[frames.findIndex(({ file, owner }) => owner === "user" && !DRIVEN.test(file)) - 1];
  return entered !== undefined && known("extensionReport").some((pattern) => pattern.test(entered.text));
}
