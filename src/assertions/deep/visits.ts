import type { Difference, Pair } from "./difference.js";

interface Visit {
  difference?: Difference;
}

// Most failed trials in a bag are cheaper to repeat than to keep.
const WORTH_KEEPING = 20;
const EQUAL: Visit = {};

/**
 * The pairs that one comparison has met. A pair counts as equal from the moment it is entered, which ends
 * cycles, and spares a second look at what is shared.
 */
export class Visits {
  readonly #byExpected = new Map<unknown, Map<unknown, Visit>>();
  readonly #takenAsEqual: Pair[] = [];
  #entered = 0;

  find({ got, expected }: Pair): Visit | undefined {
    return this.#byExpected.get(expected)?.get(keyOf(got));
  }

  /** Notes a pair, and returns the function to call with its outcome. */
  enter(pair: Pair): (difference: Difference | undefined) => void {
    const visits = this.#byExpected.get(pair.expected) ?? new Map<unknown, Visit>();
    this.#byExpected.set(pair.expected, visits.set(keyOf(pair.got), EQUAL));
    const mark = this.#takenAsEqual.push(pair) - 1;
    const start = this.#entered++;
    return (difference) => {
      if (!difference) return;
      // What was found equal since then may have leant on this pair.
      for (const { got, expected } of this.#takenAsEqual.splice(mark)) {
        this.#byExpected.get(expected)?.delete(keyOf(got));
      }
      if (this.#entered - start > WORTH_KEEPING) visits.set(keyOf(pair.got), { difference });
    };
  }
}

const MINUS_ZERO = Symbol();

// A Map takes -0 for 0, and a pattern may not.
function keyOf(got: unknown): unknown {
  return Object.is(got, -0) ? MINUS_ZERO : got;
}
