import { isContainer, isRecord, membersOf, type Path } from "./parts.js";

/** Values that an assertion meets sooner or later, and that its author may not have tried. */
export const AWKWARD: Record<string, () => unknown> = {
  null: () => null,
  undefined: () => undefined,
  "Symbol()": () => Symbol(),
  "1n": () => 1n,
  NaN: () => NaN,
  // Not a cyclic array: chai's own printer overflows the stack on one, and every plugin would get the blame.
  "a cyclic object": () => {
    const object: Record<string, unknown> = {};
    return (object.self = object);
  },
  "Object.create(null)": () => Object.create(null) as unknown,
  '""': () => "",
  "[]": () => [],
  "{}": () => ({}),
  "new Map()": () => new Map(),
  "new Set()": () => new Set(),
  "a sparse array": () => new Array<unknown>(2),
};

const DEEPEST = 2;
const MOST_PLACES = 6;

/** The places inside a value where an awkward one can go, the outer ones first. */
export function placesInside(value: unknown, depth = DEEPEST): Path[] {
  if (depth === 0 || !isContainer(value)) return [];
  // The members of a collection are alike, so one stands for all. The fields of an object are not.
  const members = membersOf(value).slice(0, isRecord(value) ? MOST_PLACES : 1);
  if (members.length === 0) return [[isRecord(value) ? "key" : 0]];
  const deeper = members.flatMap(([step, member]) =>
    placesInside(member, depth - 1).map((path) => [step, ...path]),
  );
  return [...members.map(([step]) => [step]), ...deeper].slice(0, MOST_PLACES);
}
