import { inspect, type InspectOptions } from "node:util";
import { withStandIns } from "./stand-ins.js";

const FULL: InspectOptions = { depth: 12, breakLength: 80, maxArrayLength: 1000, maxStringLength: 10_000 };
const BRIEF: InspectOptions = { depth: 2, breakLength: Infinity, maxArrayLength: 8, maxStringLength: 120 };
const DEEPEST_STAND_IN = 100;
const MOST_PARTS_OPEN = 2;
let partsOpen = 0;

/** A value as JavaScript would write it, on several lines if it is large. Never throws. */
export function show(value: unknown, options?: InspectOptions): string {
  const settings = { ...FULL, ...options, colors: false };
  try {
    return inspect(asPrinted(value, settings.depth ?? Infinity), settings);
  } catch {
    // A custom inspector, a proxy trap or a getter such as Symbol.toStringTag threw.
    try {
      return inspect(value, { ...settings, customInspect: false, showProxy: true });
    } catch {
      return `[unprintable ${typeof value}]`;
    }
  }
}

/** The value as it is printed to this depth, with a few words for each mock and DOM node in it. */
export function asPrinted(value: unknown, depth: number): unknown {
  return withStandIns(value, Math.min(depth, DEEPEST_STAND_IN), showPart);
}

// A mock may have been called with itself.
function showPart(part: unknown): string {
  if (partsOpen === MOST_PARTS_OPEN) return "...";
  partsOpen++;
  try {
    return showBrief(part, 80);
  } finally {
    partsOpen--;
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
