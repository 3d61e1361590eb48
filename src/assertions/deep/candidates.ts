import type { Part } from "./difference.js";
import { MOST_PARTS, outlineOf, partsOf, property } from "./outline.js";
import { demandsOf, matcherOf } from "./pattern.js";

const UNREADABLE = Symbol();

/** One place, such as `.user.id`, in each of the values got. */
class Position {
  readonly #read: (index: number) => unknown;
  readonly #values = new Map<number, unknown>();
  readonly #below = new Map<string, Position>();

  constructor(read: (index: number) => unknown) {
    this.#read = read;
  }

  valueIn(index: number): unknown {
    if (!this.#values.has(index))
      this.#values.set(
        index,
        orUnreadable(() => this.#read(index)),
      );
    return this.#values.get(index);
  }

  below({ name, read }: Part): Position {
    const position = this.#below.get(name) ?? new Position((index) => read(this.valueIn(index) as object));
    this.#below.set(name, position);
    return position;
  }
}

/** How the values of a pool differ at one position. */
interface Split {
  readonly byOutline: Map<unknown, Pool>;
  /** What they all have there, if that is one and the same thing. */
  readonly common: unknown;
}

/** The indexes of some of the values got. */
export class Pool {
  readonly indexes: number[] = [];
  #start = 0;
  #splits: Map<Position, Split> | undefined;

  /** Those that are not claimed. A claim is for good, so no search looks at the claimed front again. */
  *unclaimed(claimed: { has(index: number): boolean }): Generator<number> {
    for (let at = this.#start; at < this.indexes.length; at++) {
      const index = this.indexes[at] as number;
      if (!claimed.has(index)) yield index;
      else if (at === this.#start) this.#start++;
    }
  }

  /** Sorts them by what they have at a position. That is done once, for all the items that ask. */
  splitAt(position: Position): Split {
    const known = this.#splits?.get(position);
    if (known) return known;
    const byOutline = new Map<unknown, Pool>();
    let common = position.valueIn(this.indexes[0] as number);
    for (const index of this.indexes) {
      const value = position.valueIn(index);
      if (value !== common) common = UNREADABLE;
      const outline = orUnreadable(() => outlineOf(value));
      const pool = byOutline.get(outline) ?? new Pool();
      byOutline.set(outline, pool);
      pool.indexes.push(index);
    }
    (this.#splits ??= new Map()).set(position, { byOutline, common });
    return { byOutline, common };
  }
}

/**
 * Finds the few values that an expected item could fit, so that it is not tried against all of them. It goes through
 * the item level by level, past its patterns, and at each part keeps the values that agree, until one is left.
 */
export class Candidates {
  readonly all = new Pool();
  readonly #none = new Pool();
  readonly #top: Position;

  constructor(got: readonly unknown[]) {
    for (const index of got.keys()) this.all.indexes.push(index);
    this.#top = new Position((index) => got[index]);
  }

  /** The values that could fit this item. */
  for(item: unknown): Pool {
    let pool = this.all;
    const seen = new Set<unknown>();
    const queue: [expected: unknown, position: Position][] = [[item, this.#top]];
    const enqueue = (holder: object, parts: readonly Part[], position: Position): void => {
      for (const part of parts.slice(0, Math.max(0, MOST_PARTS - queue.length)))
        queue.push([orUnreadable(() => part.read(holder)), position.below(part)]);
    };
    for (const [expected, position] of queue) {
      if (pool.indexes.length <= 1) break;
      if (expected === UNREADABLE || seen.has(expected)) continue;
      if (typeof expected === "object" && expected !== null) seen.add(expected);
      if (matcherOf(expected)) {
        const { properties = {}, conditions = [] } = demandsOf(expected) ?? {};
        enqueue(properties, Object.keys(properties).map(property), position);
        for (const condition of conditions) queue.push([condition, position]);
        continue;
      }
      const outline = orUnreadable(() => outlineOf(expected));
      if (outline !== UNREADABLE) {
        const { byOutline, common } = pool.splitAt(position);
        if (common === expected) continue;
        pool = byOutline.get(outline) ?? this.#none;
      }
      const parts = orUnreadable(() => partsOf(expected));
      if (parts !== UNREADABLE) enqueue(expected as object, parts, position);
    }
    return pool;
  }
}

function orUnreadable<Value>(read: () => Value): Value | typeof UNREADABLE {
  try {
    return read();
  } catch {
    return UNREADABLE;
  }
}
