import { type Frame, parseFrames } from "../text/frames.js";
import { type LibraryResult, showValue } from "./library-result.js";

/** A result as node-tap emits it. */
export interface TapPoint {
  ok: boolean;
  message: string;
  extra: Extra;
}

/** What node-tap would print as YAML. An extension may add any field. */
export interface Extra {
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

/** Reads a result. The `extra` of a subtest holds its options, which say nothing of the failure. */
export function readPoint({ ok, message, extra }: TapPoint, isSubtest: boolean): LibraryResult {
  const { skip, todo, found, wanted, at } = extra;
  const said = (isSubtest ? [] : Object.entries(extra)).filter(([name]) => !UNSAID.test(name));
  return {
    pass: ok,
    name: message,
    skip,
    todo,
    fields: () => said.map(([name, value]) => [name, showField(name, value)]),
    comparison: "found" in extra && "wanted" in extra ? { actual: found, expected: wanted } : undefined,
    frames: framesAt(at),
  };
}

function showField(name: string, value: unknown): string {
  if (PROSE.includes(name) && typeof value === "string") return value;
  // node-tap takes an error apart, and keeps its place beside its message.
  const { at, stack, message } = Object(value) as Record<string, unknown>;
  return showValue(at !== undefined && stack !== undefined ? message : value);
}

function framesAt(at: Extra["at"]): Frame[] {
  const file = at?.absoluteFileName ?? at?.fileName;
  return file && at?.lineNumber ? parseFrames(`    at ${file}:${at.lineNumber}:${at.columnNumber ?? 1}`) : [];
}
