import { isReference } from "../../text/kind.js";
import { showInline } from "../../text/show-bounded.js";
import { ABSENT, below, type Comparing } from "./difference.js";
import { pairUp } from "./matching.js";
import { matcherOf } from "./pattern.js";
import { compareUnordered } from "./unordered.js";

/** Compares two Sets: each member needs a partner of its own. */
export function compareSets(got: Set<unknown>, expected: Set<unknown>): Comparing {
  return compareUnordered({ got, expected }, [...got], [...expected], pairUp);
}

/** Compares two Maps. A primitive key is looked up, and entries with other keys are paired up. */
export function* compareMaps(got: Map<unknown, unknown>, expected: Map<unknown, unknown>): Comparing {
  const expectedKeys = [...expected.keys()];
  // A pattern among the keys may stand for a primitive one.
  const keys = expectedKeys.some(matcherOf) ? expectedKeys : [...expectedKeys, ...got.keys()];
  const lookedUp = new Set(keys.filter((key) => !isReference(key)));
  for (const key of lookedUp) {
    const step = (): string => `.get(${showInline(key)})`;
    const pair = { got: entry(got, key), expected: entry(expected, key), step };
    const difference = got.has(key) && expected.has(key) ? yield pair : below(step, pair);
    if (difference) return difference;
  }
  const others = (map: Map<unknown, unknown>): unknown[] => [...map].filter(([key]) => !lookedUp.has(key));
  return yield* compareUnordered({ got, expected }, others(got), others(expected), pairUp);
}

function entry(map: Map<unknown, unknown>, key: unknown): unknown {
  return map.has(key) ? map.get(key) : ABSENT;
}
