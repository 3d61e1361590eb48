import { inspect, type InspectOptions } from "node:util";

const FULL: InspectOptions = { depth: 12, breakLength: 80, maxArrayLength: 1000, maxStringLength: 10_000 };
const BRIEF: InspectOptions = { depth: 2, breakLength: Infinity, maxArrayLength: 8, maxStringLength: 120 };

/** A value as JavaScript would write it, on several lines if it is large. Never throws. */
export function show(value: unknown, options?: InspectOptions): string {
  const settings = { ...FULL, ...options, colors: false };
  try {
    return inspect(value, settings);
  } catch {
    // A custom inspector, a proxy trap or a getter such as Symbol.toStringTag threw.
    try {
      return inspect(value, { ...settings, customInspect: false, showProxy: true });
    } catch {
      return `[unprintable ${typeof value}]`;
    }
  }
}

/** A value on one line of at most `width` characters. Never throws. */
export function showBrief(value: unknown, width = 160): string {
  const line = show(value, BRIEF).replace(/\n\s*/g, " ");
  return line.length > width ? `${line.slice(0, width - 3)}...` : line;
}

/** A string as it is, and any other value as {@link show} prints it. */
export function asText(value: unknown): string {
  return typeof value === "string" ? value : show(value);
}

/** "1 test", "2 tests". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
