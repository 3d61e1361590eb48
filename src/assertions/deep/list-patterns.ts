import { types } from "node:util";
import { pairUp } from "./matching.js";
import { definePattern, type Pattern } from "./pattern.js";
import { checkSome } from "./patterns.js";
import { compareUnordered, cover, type Leftovers, type Pairing } from "./unordered.js";

/**
 * Matches an array or a Set with these items in any order. Each item needs an element of its own.
 *
 * Such a pairing is found whenever one exists: in `bag(re(/new/), re(/york/))`, the first pattern leaves
 * `"new york"` to the second.
 *
 * Items are looked up by their plain parts, at any depth and also inside `partial` and `allOf`, so
 * `{ id: 7, at: ignore() }` costs one trial. Items that differ only in their patterns are tried against every
 * element, and a predicate may be called more than once for a value.
 */
export function bag(...items: unknown[]): Pattern {
  return bagOf(items);
}

/** {@link bag} for more items than a call can take. */
export function bagOf(items: readonly unknown[]): Pattern {
  return unordered("bag", items, pairUp);
}

/** Matches an array or a Set with these items and no others, in any order and however often. */
export function set(...items: unknown[]): Pattern {
  return unordered("set", items, cover);
}

/** Matches an array or a Set that has each of these items, and perhaps others. */
export function superset(...items: unknown[]): Pattern {
  checkSome("superset", items);
  return unordered("superset", items, forgiving("extra"));
}

/** Matches an array or a Set that has nothing but these items, and perhaps not all of them. */
export function subset(...items: unknown[]): Pattern {
  return unordered("subset", items, forgiving("missing"));
}

function unordered(name: string, items: readonly unknown[], pairing: Pairing): Pattern {
  return definePattern(name, items, function* (got, expected) {
    if (!Array.isArray(got) && !types.isSet(got)) return { got, expected, why: NOT_A_LIST };
    return yield* compareUnordered({ got, expected }, [...got], items, pairing);
  });
}

const NOT_A_LIST = (): string => "Only an array or a Set can match.";

function forgiving(side: keyof Leftovers): Pairing {
  return function* (...args) {
    return { ...(yield* cover(...args)), [side]: [] };
  };
}
