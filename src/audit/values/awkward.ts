import { types } from "node:util";
import { isReference } from "../../text/kind.js";
import { isPlain, kindOf } from "./kind.js";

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

/** Makes a first argument that has an awkward value at one place. It leaves the given one as it is. */
export type Placing = (first: unknown, awkward: unknown) => unknown;

const DEEPEST = 2;
const MOST_PLACES = 6;

/** The places inside a value where an awkward one can go, the outer ones first. */
export function placesInside(value: unknown, depth = DEEPEST): Placing[] {
  const slots = depth === 0 ? [] : slotsOf(value);
  const deeper = slots.flatMap(({ get, put }) =>
    placesInside(get(value), depth - 1).map(
      (place): Placing =>
        (outer, awkward) =>
          put(outer, place(get(outer), awkward)),
    ),
  );
  return [...slots.map(({ put }) => put), ...deeper].slice(0, MOST_PLACES);
}

interface Slot {
  get: (holder: unknown) => unknown;
  put: Placing;
}

// The members of a collection are alike, so one stands for all. The fields of an object are not.
function slotsOf(value: unknown): Slot[] {
  if (!isReference(value) || kindOf(value) !== "data") return [];
  if (Array.isArray(value)) return [firstMember((members) => members)];
  if (types.isSet(value)) return [firstMember((members) => new Set(members))];
  if (types.isMap(value)) {
    const [key = "key"] = value.keys();
    const copy = (holder: unknown): Map<unknown, unknown> => new Map(holder as Map<unknown, unknown>);
    return [
      { get: (holder) => copy(holder).get(key), put: (holder, awkward) => copy(holder).set(key, awkward) },
    ];
  }
  if (!isPlain(value)) return [];
  const keys = Object.keys(value).slice(0, MOST_PLACES);
  return (keys.length > 0 ? keys : ["key"]).map((key) => ({
    get: (holder) => Object.getOwnPropertyDescriptor(holder ?? {}, key)?.value as unknown,
    put: (holder, awkward) =>
      Object.create(Object.getPrototypeOf(value) as object | null, {
        ...Object.getOwnPropertyDescriptors(holder ?? {}),
        [key]: { value: awkward, enumerable: true, writable: true, configurable: true },
      }) as unknown,
  }));
}

function firstMember(collect: (members: unknown[]) => unknown): Slot {
  const membersOf = (holder: unknown): unknown[] => Array.from((holder ?? []) as Iterable<unknown>);
  return {
    get: (holder) => membersOf(holder)[0],
    put: (holder, awkward) => collect([awkward, ...membersOf(holder).slice(1)]),
  };
}
