import { type InspectOptions, types } from "node:util";
import { clip } from "./diff.js";
import { asPrinted, show } from "./show.js";

const DEEPEST = 12;
const MAX_ITEMS = 30;
const MAX_PARTS = 300;
const MAX_LINES = 20;
const MAX_WIDTH = 400;
const STACK_LINE = /\n +(?:at |\.\.\. \d+ lines matching cause).*?( \{|,)?$/gm;

/** A value in at most 21 lines, in a time that does not grow with its depth. Never throws. */
export function showBounded(value: unknown): string {
  if (isTiny(value)) return Object.is(value, -0) ? "-0" : String(value);
  // Node 20 would print the whole asynchronous context with it.
  if (types.isPromise(value)) return "[Promise]";
  const printed = asPrinted(value, DEEPEST);
  const depth = depthWithin(printed, MAX_PARTS, MAX_ITEMS);
  const lines = showStackless(printed, { depth, maxArrayLength: MAX_ITEMS, maxStringLength: 300 }).split(
    "\n",
  );
  const rest = lines.length > MAX_LINES + 1 ? [`... ${lines.splice(MAX_LINES).length} more lines`] : [];
  return [...lines.map((line) => clip(line, 0, MAX_WIDTH)), ...rest].join("\n");
}

/** {@link showBounded} on one line. */
export function showInline(value: unknown): string {
  return clip(showBounded(value).replace(/\n\s*/g, " "), 0, 160);
}

/** {@link show} without the stacks of errors, which a runner would take for the place of the failing check. */
export function showStackless(value: unknown, options: InspectOptions): string {
  return show(value, options).replace(STACK_LINE, "$1");
}

/**
 * Whether printing all of a value takes at most this many properties, items and lines of text. A mock
 * or a DOM node never fits, since others would print its internals.
 */
export function fitsIn(value: unknown, parts: number): boolean {
  if (isTiny(value) || (typeof value === "string" && value.length < parts)) return true;
  const small = depthWithin(value, parts, parts + 1, (text) => text.length / 40) === DEEPEST;
  return small && Object.is(asPrinted(value, DEEPEST), value);
}

// Most failures are about these, and a test of a test tool fails thousands of times.
function isTiny(value: unknown): value is number | boolean | null | undefined {
  return typeof value === "number" || typeof value === "boolean" || value === null || value === undefined;
}

// Counted level by level, and as often as it is reached, because that is how often it is printed.
function depthWithin(
  value: unknown,
  budget: number,
  items: number,
  weigh?: (text: string) => number,
): number {
  let level = [value];
  for (let depth = 0; depth <= DEEPEST; depth++) {
    const next: unknown[][] = [];
    for (const member of level) {
      const parts = partsOf(member, items, budget);
      budget -= typeof member === "string" && weigh ? weigh(member) : parts.length;
      if (budget < 0) return depth - 1;
      next.push(parts);
    }
    level = next.flat();
    if (level.length === 0) return DEEPEST;
  }
  return DEEPEST - 1;
}

function partsOf(value: unknown, items: number, budget: number): unknown[] {
  if (typeof value !== "object" || value === null) return [];
  try {
    if (types.isMap(value)) return first(value, items).flat();
    if (Array.isArray(value) || types.isSet(value) || types.isTypedArray(value)) return first(value, items);
    // By descriptor, so that no getter runs.
    return first(Reflect.ownKeys(value), budget + 1)
      .filter((key) => key !== "stack")
      .map((key): unknown => Object.getOwnPropertyDescriptor(value, key as PropertyKey)?.value);
  } catch {
    return [];
  }
}

function first(items: Iterable<unknown>, count: number): unknown[] {
  const taken: unknown[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}
