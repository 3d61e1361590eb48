import { readFileSync, statSync } from "node:fs";
import { inspect } from "node:util";
import { parseFrames, type Place } from "../../text/frames.js";
import { type Encoded, findResult, type LogEntry, STDERR_MARK } from "../preload/settings.js";

/** What a script told us beside its output. */
export interface ScriptLog {
  /** Each `wantTest` call, unchecked. */
  wants: { args: unknown[]; place: Place | undefined }[];
  /** The titles of tape's tests. */
  titles: string[];
  crash: string | undefined;
  /** The first result or plan that was written to stderr. */
  misdirected: string | undefined;
  /** Whether it passed the limit, in which case none of it was read. */
  tooLong: boolean;
}

/** Reads the log that the preload wrote, if it wrote one. */
export function readLog(file: string, maxBytes: number): ScriptLog {
  const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const tooLong = size > maxBytes;
  // A last line without its newline was cut short by a signal.
  const lines = size === 0 || tooLong ? [] : readFileSync(file, "utf8").split("\n").slice(0, -1);
  const entries = lines.map((line) => JSON.parse(line) as LogEntry);
  return {
    wants: entries
      .flatMap(({ want }) => want ?? [])
      .map(({ args, stack }) => ({
        args: args.map(decode),
        place: parseFrames(stack).find((frame) => frame.owner === "user"),
      })),
    titles: entries.flatMap(({ title }) => title ?? []),
    crash: entries.find((entry) => "crash" in entry)?.crash,
    misdirected: entries.find((entry) => "misdirected" in entry)?.misdirected,
    tooLong,
  };
}

/** The output without the preload's marks. A result that stood between two of them is added to the log. */
export function takeMarks(output: Buffer, log: ScriptLog): Buffer {
  if (!output.includes(STDERR_MARK)) return output;
  const parts = output.toString("latin1").split(STDERR_MARK);
  const stretches = parts.map((part) => Buffer.from(part, "latin1"));
  for (const [index, stretch] of stretches.entries())
    if (index % 2 === 1) log.misdirected ??= findResult(stretch.toString());
  return Buffer.concat(stretches);
}

function decode(value: Encoded): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(decode);
  const { regex, entries, other } = value;
  if (regex) return new RegExp(...regex);
  if (entries) return Object.fromEntries(entries.map(([key, item]) => [key, decode(item)]));
  // No declaration takes such a value. It need only be refused, and print as the original did.
  return other === undefined ? undefined : Object.assign(() => undefined, { [inspect.custom]: () => other });
}
