import { randomLibrary } from "./lazy-modules.js";

/** The largest seed: the generator reads 32 bits of it. */
export const MAX_SEED = 2 ** 32 - 1;

/** A fresh seed, to be printed so that the run can be replayed. */
export function newSeed(): number {
  // Not Math.random, which a test may have mocked or seeded.
  return process.getBuiltinModule("node:crypto").randomInt(MAX_SEED + 1);
}

/** A source of whole numbers from `least` to `most`, both included. One seed always gives the same series. */
export function seededInts(seed: number): (least: number, most: number) => number {
  // Unlike the xorshift family, this generator gives unrelated first numbers for seeds such as 1, 2 and 3.
  const { mersenne, uniformInt } = randomLibrary();
  const generator = mersenne(seed);
  return (least, most) => uniformInt(generator, least, most);
}

/** A copy of the items, in an order that depends on the seed alone. */
export function shuffled<Item>(items: readonly Item[], seed: number): Item[] {
  const between = seededInts(seed);
  const order = [...items];
  for (let last = order.length - 1; last > 0; last--) {
    const pick = between(0, last);
    [order[last], order[pick]] = [order[pick] as Item, order[last] as Item];
  }
  return order;
}
