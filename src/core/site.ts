import { types } from "node:util";
import { type Callable, stackAbove } from "../platform/stack.js";
import { type Frame, parseFrames } from "../text/frames.js";
import type { Site } from "./events.js";

export type { Callable };

/** The site of a result that nobody will ask about, or whose stack shows no line of the user's. */
export const NOWHERE: Site = { file: "unknown", line: 0, depth: null, stack: "" };

const FRAMES_REPORTED = 10;
const FRAMES_SEARCHED = 200;

/**
 * The user's line that called `entry`, or the one `skip` frames further out. `callback` is the function that
 * Proofmark is running, if any: depth is counted from there.
 */
export function locate(entry: Callable, skip: number, callback: Callable | undefined): Site {
  // Formatting frames is the main cost of a result, and two usually tell all.
  const few = skip + (callback ? 2 : FRAMES_REPORTED);
  const frames = framesAbove(entry, few);
  const site = blame(frames, skip, callback);
  if (site && (site.depth !== null || !callback || frames.length < few)) return site;
  return (
    blame(framesAbove(entry, skip + FRAMES_SEARCHED), skip, callback) ??
    outermost(framesAbove(locate, FRAMES_SEARCHED))
  );
}

/** The user's frame after the first `skip` of them. */
export function blame(
  frames: readonly Frame[],
  skip: number,
  callback: Callable | undefined,
): Site | undefined {
  let skipped = 0;
  const index = frames.findIndex((frame) => frame.owner === "user" && skipped++ === skip);
  return index === -1 ? undefined : siteAt(frames, index, callback ? depthOf(frames, index, callback) : null);
}

function depthOf(frames: readonly Frame[], blamed: number, callback: Callable): number | null {
  const edge = frames.findIndex((frame) => frame.owner === "proofmark");
  const inside = frames.slice(0, edge);
  // A compiler that rewrites `async` as generators adds frames of its own.
  if (edge === -1 || inside.some((frame) => frame.text.includes("Generator.next"))) return null;
  if (blamed < edge) {
    // A callback that only returned a promise has left the stack without a trace.
    return frames[edge]?.awaiting && !types.isAsyncFunction(callback)
      ? null
      : countUsers(inside.slice(blamed));
  }
  // The blame went past the callback. That is right if it is the assertion itself, as a named one may be.
  return countUsers(inside) > 1 && callback.name === "" ? 0 : null;
}

function countUsers(frames: readonly Frame[]): number {
  return frames.filter((frame) => frame.owner === "user").length;
}

// The caller has left the stack, as it has in a timer. The nearest thing to it is better than no place.
function outermost(frames: readonly Frame[]): Site {
  const index = frames.findLastIndex((frame) => frame.owner === "user");
  return index === -1 ? NOWHERE : siteAt(frames, index, null);
}

function siteAt(frames: readonly Frame[], index: number, depth: number | null): Site {
  const { file, line } = frames[index] as Frame;
  const reported = frames
    .slice(index, index + FRAMES_REPORTED)
    .filter((frame) => frame.owner !== "proofmark");
  return { file, line, depth, stack: reported.map((frame) => frame.text).join("\n") };
}

/** At most `limit` frames, from the caller of `entry` outwards. */
export function framesAbove(entry: Callable, limit: number): readonly Frame[] {
  return parseFrames(stackAbove(entry, limit));
}
