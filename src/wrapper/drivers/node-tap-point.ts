import { type Frame, parseFrames } from "../../text/frames.js";
import { type LibraryResult, showValue } from "./library-result.js";

/** A result as node-tap emits it. */
export interface TapPoint {
  ok: boolean;
  message: string;
  extra: Extra;
}

/** Holds the stack of an assertion. node-tap reads V8's call sites, which miss the source maps of Jest and Vitest. */
export const FRAMES = Symbol("frames");

/** What node-tap would print as YAML. An extension may add any field. */
export interface Extra {
  [FRAMES]?: readonly Frame[] | undefined;
  stack?: unknown;
  skip?: unknown;
  todo?: unknown;
  found?: unknown;
  wanted?: unknown;
  at?: { absoluteFileName?: string; fileName?: string; lineNumber?: number; columnNumber?: number } | null;
}

// The place, and node-tap's notes to itself.
const UNSAID = /^(at|stack|source|skip|todo|diagnostic|name|cb|childId|grep|runOnly|tapChild.*)$/;
// Text that is written to be read, where other strings are values.
const PROSE = ["diff", "note", "compare"];

/** Reads a result. */
export function readPoint({ ok, message, extra }: TapPoint): LibraryResult {
  const { skip, todo, found, wanted } = extra;
  const said = Object.entries(extra).filter(([name]) => !UNSAID.test(name));
  return {
    pass: ok,
    name: message,
    skip,
    todo,
    fields: () => said.map(([name, value]) => [name, showField(name, value)]),
    comparison: "found" in extra && "wanted" in extra ? { actual: found, expected: wanted } : undefined,
    frames: extra[FRAMES] ?? framesAt(extra.at),
  };
}

function showField(name: string, value: unknown): string {
  if (PROSE.includes(name) && typeof value === "string") return value;
  // node-tap takes an error apart, and keeps its place beside its message.
  const { at, stack, message } = Object(value) as Record<string, unknown>;
  return showValue(at !== undefined && stack !== undefined ? message : value);
}

function framesAt(at: Extra["at"]): readonly Frame[] {
  const file = at?.absoluteFileName ?? at?.fileName;
  return file && at?.lineNumber ? parseFrames(`    at ${file}:${at.lineNumber}:${at.columnNumber ?? 1}`) : [];
}
