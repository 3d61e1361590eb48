import { Candidates, type Pool } from "./candidates.js";
import type { Comparing } from "./difference.js";
import { trialCounter } from "./trials.js";
import type { Fits, Leftovers } from "./unordered.js";

/** An expected item. */
interface Seeker {
  readonly item: unknown;
  readonly pool: Pool;
  /** The index of the value that it has taken. */
  partner?: number;
  /** What it is known to fit or not to fit, once it has been asked to move. */
  known?: Map<number, boolean>;
  /** Set when no free value fits it. That is for good, since a value that is taken stays taken. */
  stuck?: boolean;
}

/** A seeker that is asked to give up its partner to `by`. */
interface Move {
  readonly seeker: Seeker;
  readonly by?: Move;
}

/** Options of {@link pairUp}. */
interface PairUpOptions {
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
  const countTrial = trialCounter(got.length, expected.length);
  const owners = new Map<number, Seeker>();
  // What a failed search has reached leads to no free value, until the matching changes.
  const unreached = new Map<Pool, Set<number>>();
  const reached = new Set<Seeker>();

  function* takeFree(move: Move): Comparing<boolean> {
    const { seeker } = move;
    for (const index of seeker.stuck ? [] : seeker.pool.unclaimed(owners)) {
      countTrial();
      if (!(yield* fits(got[index], seeker.item))) continue;
      shift(move, index, owners);
      return true;
    }
    seeker.stuck = true;
    return false;
  }

  function* displace(first: Move): Comparing<boolean> {
    const queue = [first];
    for (const move of queue) {
      const { pool, item } = move.seeker;
      const known = move.by && (move.seeker.known ??= new Map<number, boolean>());
      const rest = unreached.get(pool) ?? new Set(pool.indexes);
      unreached.set(pool, rest);
      for (const index of rest) {
        const owner = owners.get(index);
        if (!owner || reached.has(owner)) continue;
        countTrial();
        const suits = known?.get(index) ?? (yield* fits(got[index], item));
        known?.set(index, suits);
        if (!suits) continue;
        const next = { seeker: owner, by: move };
        if (yield* takeFree(next)) return true;
        rest.delete(index);
        reached.add(owner);
        queue.push(next);
      }
    }
    return false;
  }

  const seekers: Seeker[] = [];
  for (const item of expected) {
    const seeker = { item, pool: poolOf(item, candidates) };
    seekers.push(seeker);
    if (yield* takeFree({ seeker })) continue;
    if (yield* displace({ seeker })) for (const memory of [unreached, reached]) memory.clear();
    else if (untilMiss) break;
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
