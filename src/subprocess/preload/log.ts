import fs from "node:fs";
import { inspect, types } from "node:util";
import type { Encoded, LogEntry, Settings } from "./settings.js";

/** Adds an entry to the log. */
export type Log = (entry: LogEntry) => void;

/** The log is a file, so that nothing a script prints can pass for an entry, and no exit loses one. */
export function openLog({ file, maxBytes }: NonNullable<Settings["log"]>): Log {
  // Taken now, because the script may stub them.
  const { openSync, writeSync } = fs;
  const { stringify } = JSON;
  let descriptor: number | undefined;
  let written = 0;
  return (entry) => {
    if (written > maxBytes) return;
    written += writeSync((descriptor ??= openSync(file, "a")), `${stringify(entry)}\n`);
  };
}

/** The script's `wantTest`. The parent checks the arguments, so that a script cannot catch the complaint. */
export function wantTestTo(log: Log | undefined): (...args: unknown[]) => void {
  return function wantTest(...args) {
    if (!log) return;
    const holder: { stack?: unknown } = {};
    const { stackTraceLimit } = Error;
    // The first frame may be the `wantTest` that "proofmark" exports.
    Error.stackTraceLimit = 2;
    Error.captureStackTrace(holder, wantTest);
    Error.stackTraceLimit = stackTraceLimit;
    log({ want: { args: args.map((arg) => encode(arg, 0)), stack: String(holder.stack) } });
  };
}

/** A failure header in a list that was not spread, with its options, is the deepest thing worth reading. */
const DEEPEST = 3;

/** JSON alone would lose a RegExp, and turn `undefined` or a function into `null`. */
function encode(value: unknown, depth: number): Encoded {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (Number.isFinite(value)) return value as number;
  if (value === undefined) return {};
  if (types.isRegExp(value)) return { regex: [value.source, value.flags] };
  if (depth < DEEPEST && Array.isArray(value)) return Array.from(value, (item) => encode(item, depth + 1));
  if (depth < DEEPEST && Object.prototype.toString.call(value) === "[object Object]") {
    return { entries: Object.entries(value as object).map(([key, item]) => [key, encode(item, depth + 1)]) };
  }
  return { other: inspect(value) };
}
