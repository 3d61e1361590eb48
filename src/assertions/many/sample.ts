import { MAX_SEED, seededInts, shuffled } from "../../platform/random.js";
import { UsageError } from "../../text/usage.js";
import { advance, countOf, everyCombination, type Lists, showCount } from "./params.js";
import { type Budget, toBudget } from "./part.js";

const LARGEST_SAMPLE = 1_000_000_000n;

/** The combinations that a `most` tool tests, none of them twice. They depend on the seed alone. */
export function sampleOf(tool: string, lists: Lists, part: unknown, seed: number): Iterator<unknown[]> {
  const total = countOf(lists);
  const budget = toBudget(tool, part, total);
  const asked = (budget.count ?? 0n) + (budget.bounds ? countOf(lists.map(endsOf)) : 0n);
  const size = asked < total ? asked : total;
  if (size > LARGEST_SAMPLE) {
    throw new UsageError(
      `${tool} was asked to test ${showCount(size)} combinations, and the limit is ${showCount(LARGEST_SAMPLE)}. ` +
        'Ask for a smaller part, or for a time such as "5s".',
    );
  }
  return draw(lists, budget, seed);
}

function* draw(
  lists: Lists,
  { count, seconds = Infinity, bounds }: Budget,
  seed: number,
): Generator<unknown[]> {
  const valuesAt = (positions: number[]): unknown[] =>
    lists.map((list, index) => list[positions[index] as number]);
  const ends = lists.map(endsOf);
  if (bounds) for (const positions of everyCombination(ends)) yield valuesAt(positions);

  let left = Number(count ?? Infinity);
  // The one clock that fake timers leave alone.
  const deadline = process.uptime() + seconds;
  for (const positions of inRandomOrder(lists, seed)) {
    if (bounds && positions.every((position, index) => ends[index]?.includes(position))) continue;
    if (left-- === 0) return;
    yield valuesAt(positions);
    if (process.uptime() >= deadline) return;
  }
}

function endsOf(list: readonly unknown[]): number[] {
  return list.length === 1 ? [0] : [0, list.length - 1];
}

/**
 * The positions of every combination, in a seeded order, with no record of those that have been. An odometer
 * runs over the shuffled lists, and each wheel is turned further by a hash of the wheels faster than it. Those
 * fix the turn, so no two readings give the same combination.
 */
function* inRandomOrder(lists: Lists, seed: number): Generator<number[]> {
  const between = seededInts(seed);
  const wheels = lists.map((list) => shuffled([...list.keys()], between(0, MAX_SEED)));
  const key = between(0, MAX_SEED);
  const reading = lists.map(() => 0);
  do {
    const positions = [...reading];
    for (let index = wheels.length - 1, turn = key; index >= 0; index--) {
      const [wheel, digit] = [wheels[index] as number[], reading[index] as number];
      positions[index] = wheel[(digit + turn) % wheel.length] as number;
      turn = scramble(scramble(turn + 1) + digit);
    }
    yield positions;
  } while (advance(reading, lists));
}

// An integer hash, with MurmurHash3's constants: each bit of the input moves about half of the output's.
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
