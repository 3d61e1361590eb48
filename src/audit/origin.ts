import { type Frame, showPlace } from "../text/frames.js";

/** " at FILE line N" for the innermost line of the user's, or "" if the stack has none. */
export function showOrigin(frames: readonly Frame[]): string {
  const frame = frames.find(({ owner }) => owner === "user");
  return frame ? ` at ${showPlace(frame)}` : "";
}

/** The innermost line of the user's, if an assertion library called it: that is, a line of a matcher or plugin. */
export function dispatchedFrame(frames: readonly Frame[]): Frame | undefined {
  const start = frames.findIndex(({ owner }) => owner === "user");
  if (start === -1) return undefined;
  // Node's own frames, such as that of `forEach`, have no line.
  const caller = frames.slice(start).find(({ owner, line }) => owner !== "user" && line > 0);
  return caller?.owner === "host" && !caller.awaiting ? frames[start] : undefined;
}
