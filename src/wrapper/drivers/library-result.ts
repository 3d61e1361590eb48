import { types } from "node:util";
import { type Comparison, resultAt, type ResultEvent, type Site } from "../../core/events.js";
import { blame, type Callable, framesAbove } from "../../core/site.js";
import { known, packagePattern } from "../../libraries/known.js";
import { stripColor } from "../../text/color.js";
import type { Frame } from "../../text/frames.js";
import { chomp, indent } from "../../text/pattern.js";
import { errorHeadline, isError } from "../../text/show-error.js";
import { asText, show } from "../../text/show.js";
import type { LibraryRun } from "./library-run.js";

/** One result of tape, QUnit or node-tap. */
export interface LibraryResult {
  pass: unknown;
  name: unknown;
  skip?: unknown;
  todo?: unknown;
  /** What the library says of a failure, as names and printed values. */
  fields: () => [name: string, text: string][];
  comparison: Comparison | undefined;
  /** Whether the values were meant to differ. */
  isNegated?: boolean;
  /** The stack from the line that the library blames. */
  frames: readonly Frame[];
}

const LIBRARY = packagePattern(known("drivenPackages"));
const FRAMES_SEARCHED = 50;

/** The event for a library's result. */
export function toEvent(run: LibraryRun, result: LibraryResult): ResultEvent {
  const { name, skip, todo, comparison, isNegated } = result;
  const pass = Boolean(result.pass);
  const diag = pass ? "" : stripColor(result.fields().map(showField).join("\n"));
  const title = name === undefined || name === null ? undefined : stripColor(asText(name));
  const reason = skip || todo;
  return {
    ...resultAt(siteOf(run, result.frames), pass || Boolean(skip), title, diag),
    directive: skip ? "skip" : todo ? "todo" : "",
    reason: typeof reason === "string" ? reason : "",
    foreign: true,
    ...(typeof name === "string" && name !== title && { coloredName: name }),
    ...(pass || isNegated ? comparison && run.ctx.hub.captured && { compared: comparison } : comparison),
  };
}

/** A value in a field. An error's stack and a promise's insides would differ from one machine to the next. */
export function showValue(value: unknown, depth = 12): string {
  if (types.isPromise(value)) return "[Promise]";
  return isError(value) ? `[${errorHeadline(value)}]` : show(value, { depth });
}

/** Enough of the stack above `entry` to get past a library's own frames. */
export function framesFrom(entry: Callable): readonly Frame[] {
  return framesAbove(entry, FRAMES_SEARCHED);
}

// A library that ends a test on its own account has no line of the user's to blame.
function siteOf({ ctx, callback }: LibraryRun, frames: readonly Frame[]): Site {
  const outside = frames.filter((frame) => !LIBRARY.test(frame.file));
  const first = outside.find((frame) => frame.owner !== "host");
  return (first?.owner === "user" ? blame(outside, 0, callback) : undefined) ?? ctx.call.site();
}

function showField([name, text]: [string, string]): string {
  return text.includes("\n") ? `${name}:\n${indent(chomp(text), "  ")}` : `${name}: ${text}`;
}
