import { types } from "node:util";
import { stripColor } from "./color.js";
import { framesOf, showPlace } from "./frames.js";
import { show } from "./show.js";

const FRAMES_SHOWN = 4;

/**
 * A thrown value with the user's lines that led to it. Never throws. The places are not written as stack
 * frames, because a runner would take those for the place of the failing check.
 */
export function showError(error: unknown): string {
  const places = framesOf(error).filter((frame) => frame.owner === "user");
  return [
    errorHeadline(error),
    ...places.slice(0, FRAMES_SHOWN).map((place) => `  at ${showPlace(place)}`),
  ].join("\n");
}

/** "TypeError: message" for an error, and any other value as it is printed. Never throws. */
export function errorHeadline(error: unknown): string {
  if (!isError(error)) return show(error);
  return stripColor(error.message === "" ? error.name : `${error.name}: ${error.message}`);
}

/** Whether a value is an error, by its shape: `instanceof` fails across Jest's realms. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    const { name, message } = value as Partial<Error>;
    // Even to look for `stack` makes V8 write it out, which is slow.
    const hasStack = types.isNativeError(value) || "stack" in (value as object);
    return typeof name === "string" && typeof message === "string" && hasStack;
  } catch {
    return false;
  }
}
