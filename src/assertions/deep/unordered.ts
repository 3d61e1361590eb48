import { showInline } from "../../text/show-bounded.js";
import { Candidates } from "./candidates.js";
import type { Comparing, Pair } from "./difference.js";
import { trialCounter } from "./trials.js";

/** The items that found no partner. */
export interface Leftovers {
  missing: unknown[];
  extra: unknown[];
}

/** Tells whether a value got is what an expected item asks for. */
export type Fits = (got: unknown, expected: unknown) => Comparing<boolean>;

/** A rule for finding partners. */
export type Pairing = (
  got: readonly unknown[],
  expected: readonly unknown[],
  fits: Fits,
) => Comparing<Leftovers>;

const ITEMS_SHOWN = 5;

/** Compares the items of two collections in any order, and says which are missing and which are extra. */
export function* compareUnordered(
  whole: Pair,
  gotItems: readonly unknown[],
  expectedItems: readonly unknown[],
  pairing: Pairing,
): Comparing {
  let undecided = false;
  const { missing, extra } = yield* pairing(gotItems, expectedItems, function* (got, expected) {
    const difference = yield { got, expected };
    undecided ||= difference?.undecided === true;
    return !difference;
  });
  if (missing.length + extra.length === 0) return undefined;
  const closest = { got: extra[0], expected: missing[0] };
  const inner = missing.length > 0 && extra.length > 0 ? yield closest : undefined;
  // The lookup passes over a value that it cannot read, so this may be the first trial of it.
  if (missing.length > 0 && extra.length > 0) undecided ||= !inner || inner.undecided === true;
  const why = (): string => [...listed("missing", missing), ...listed("  extra", extra)].join("\n");
  return { ...whole, why, inner, undecided };
}

/** Partners may be shared: an item is left over only if nothing on the other side fits it. */
export function* cover(
  got: readonly unknown[],
  expected: readonly unknown[],
  fits: Fits,
): Comparing<Leftovers> {
  const candidates = new Candidates(got);
  const countTrial = trialCounter(got.length, expected.length);
  const covered = new Set<number>();
  const missing: unknown[] = [];
  for (const item of expected) {
    let found = false;
    const pool = candidates.for(item);
    for (const index of pool.unclaimed(covered)) {
      countTrial();
      if (!(yield* fits(got[index], item))) continue;
      covered.add(index);
      found = true;
    }
    for (const index of pool.indexes) {
      if (found) break;
      countTrial();
      found = covered.has(index) && (yield* fits(got[index], item));
    }
    if (!found) missing.push(item);
  }
  return { missing, extra: got.filter((_, index) => !covered.has(index)) };
}

function listed(label: string, items: readonly unknown[]): string[] {
  const lines = items.slice(0, ITEMS_SHOWN).map((item) => `${label}: ${showInline(item)}`);
  return items.length > ITEMS_SHOWN
    ? [...lines, `         ... and ${items.length - ITEMS_SHOWN} more`]
    : lines;
}
