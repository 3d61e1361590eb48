import { Candidates, type Pool } from "./candidates.js";
import type { Comparing } from "./difference.js";
import type { Fits, Leftovers } from "./unordered.js";

/** An expected item. */
interface Seeker {
  readonly item: unknown;
  readonly pool: Pool;
  /** The index of the value that it has taken. */
  partner?: number;
  /** What it is known to fit or not to fit, once it has had to move. */
  known?: Map<number, boolean>;
}

/** A seeker that is asked to give up its partner to `by`. */
interface Move {
  readonly seeker: Seeker;
  readonly by?: Move;
}

/** Options of {@link pairUp}. */
export interface PairUpOptions {
  /** The values that could fit an item, if those are not the ones that look like it. */
  poolOf?: (item: unknown, candidates: Candidates) => Pool;
  /** Stops at the first item that gets no value. */
  untilMiss?: boolean;
}

/** The leftovers, and for each item that was tried the index of its value. */
export interface Paired extends Leftovers {
  partners: (number | undefined)[];
}

/**
 * Gives as many expected items as possible a value of their own: a maximum bipartite matching. An item takes a
 * free value if it can. If not, it searches for a chain of items that can each move on to another value.
 */
export function* pairUp(
  got: readonly unknown[],
  expected: readonly unknown[],
  fits: Fits,
  { poolOf = (item, candidates) => candidates.for(item), untilMiss = false }: PairUpOptions = {},
): Comparing<Paired> {
  const candidates = new Candidates(got);
  const owners = new Map<number, Seeker>();
  // What a failed search has reached leads to no free value, until the matching changes.
  const unreached = new Map<Pool, Set<number>>();
  const reached = new Set<Seeker>();

  function* suits({ seeker, by }: Move, index: number): Comparing<boolean> {
    const answer = seeker.known?.get(index) ?? (yield* fits(got[index], seeker.item));
    if (by) (seeker.known ??= new Map()).set(index, answer);
    return answer;
  }

  function* place(newcomer: Seeker): Comparing<boolean> {
    const queue: Move[] = [{ seeker: newcomer }];
    for (const move of queue) {
      const { pool } = move.seeker;
      for (const index of pool.unclaimed(owners)) {
        if (!(yield* suits(move, index))) continue;
        shift(move, index, owners);
        if (queue.length > 1) for (const memory of [unreached, reached]) memory.clear();
        return true;
      }
      const rest = unreached.get(pool) ?? new Set(pool.indexes);
      unreached.set(pool, rest);
      for (const index of rest) {
        const owner = owners.get(index);
        if (!owner || (!reached.has(owner) && !(yield* suits(move, index)))) continue;
        rest.delete(index);
        if (!reached.has(owner)) queue.push({ seeker: owner, by: move });
        reached.add(owner);
      }
    }
    return false;
  }

  const seekers: Seeker[] = [];
  for (const item of expected) {
    const seeker = { item, pool: poolOf(item, candidates) };
    seekers.push(seeker);
    if (!(yield* place(seeker)) && untilMiss) break;
  }
  return {
    missing: seekers.filter(({ partner }) => partner === undefined).map(({ item }) => item),
    extra: got.filter((_, index) => !owners.has(index)),
    partners: seekers.map(({ partner }) => partner),
  };
}

// Each seeker in the chain takes the value that the one after it has left.
function shift(last: Move, free: number, owners: Map<number, Seeker>): void {
  let index: number | undefined = free;
  for (let move: Move | undefined = last; move && index !== undefined; move = move.by) {
    owners.set(index, move.seeker);
    [move.seeker.partner, index] = [index, move.seeker.partner];
  }
}
