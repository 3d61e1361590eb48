import { types } from "node:util";
import { classNames } from "../../text/class.js";
import { isReference, tagOf } from "../../text/kind.js";
import { matcherOf } from "./pattern.js";

const DEPTH = 4;
const PARTS = 200;

/** The indexes of some of the values got. */
export class Pool {
  readonly indexes: number[] = [];
  #start = 0;

  /** Those that are not claimed. A claim is for good, so no search looks at the claimed front again. */
  *unclaimed(claimed: { has(index: number): boolean }): Generator<number> {
    for (let at = this.#start; at < this.indexes.length; at++) {
      const index = this.indexes[at] as number;
      if (!claimed.has(index)) yield index;
      else if (at === this.#start) this.#start++;
    }
  }
}

/** Sorts the values got by a rough summary, so that an expected item is not tried against all of them. */
export class Candidates {
  readonly all = new Pool();
  readonly #bySummary = new Map<string | undefined, Pool>();

  constructor(got: readonly unknown[]) {
    for (const [index, value] of got.entries()) {
      this.all.indexes.push(index);
      this.#pool(summarize(value)).indexes.push(index);
    }
  }

  /** The values that could fit this item. */
  for(expected: unknown): Pool {
    const summary = summarize(expected);
    return summary === undefined ? this.all : this.#pool(summary);
  }

  #pool(summary: string | undefined): Pool {
    const pool = this.#bySummary.get(summary) ?? new Pool();
    this.#bySummary.set(summary, pool);
    return pool;
  }
}

/** A text that equal values share. There is none for what holds a pattern, or cannot be read. */
function summarize(top: unknown): string | undefined {
  let left = PARTS;
  const summary = (value: unknown, depth: number): string => {
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null) return String(value);
    if (matcherOf(value)) throw new TypeError("A pattern has no summary.");
    if (depth === DEPTH) return "object";
    const parts = partsOf(value).slice(0, left);
    left -= parts.length;
    return `(${parts.map((part) => summary(part, depth + 1)).join()})`;
  };
  try {
    return summary(top, 0);
  } catch {
    return undefined;
  }
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return Array.prototype.slice.call(value, 0, PARTS) as unknown[];
  if (types.isSet(value))
    return [
      [...value].find(matcherOf),
      ...[...value]
        .filter((item) => !isReference(item))
        .map(String)
        .sort(),
    ];
  if (types.isMap(value)) {
    const keys = [...value.keys()].filter((key) => typeof key === "string").sort();
    return [[...value.keys()].find(matcherOf), ...keys.flatMap((key) => [key, value.get(key)])];
  }
  if (types.isDate(value)) return [Date.prototype.getTime.call(value)];
  if (classNames(value).includes("Error")) return [(value as Error).message];
  if (types.isTypedArray(value)) return [value.subarray(0, PARTS).join()];
  if (tagOf(value) === "URL") return [(value as URL).href];
  return Object.keys(value)
    .sort()
    .slice(0, PARTS)
    .map((key): unknown => Reflect.get(value, key));
}
