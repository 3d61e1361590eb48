import { type Frame, showPlace } from "../text/frames.js";

/** " at FILE line N" for the first of these frames that is the user's or a library's, or "" if none is. */
export function showOrigin(frames: readonly Frame[]): string {
  const frame = frames.find(({ owner, line }) => owner !== "proofmark" && line > 0);
  return frame ? ` at ${showPlace(frame)}` : "";
}

/** The frames above Proofmark's own. Those below belong to the test that runs the audit. */
export function innerFrames(frames: readonly Frame[]): readonly Frame[] {
  const edge = frames.findIndex(({ owner }) => owner === "proofmark");
  return edge === -1 ? frames : frames.slice(0, edge);
}

/** The innermost line of the user's, if an assertion library called it: that is, a line of a matcher or plugin. */
export function dispatchedFrame(frames: readonly Frame[]): Frame | undefined {
  // Node's own frames, such as that of `forEach`, have no line.
  const inner = innerFrames(frames).filter(({ line }) => line > 0);
  const start = inner.findIndex(({ owner }) => owner === "user");
  return inner.slice(start).some(({ owner }) => owner === "host") ? inner[start] : undefined;
}
