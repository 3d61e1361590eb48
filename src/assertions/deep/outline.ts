import { types } from "node:util";
import { classNames } from "../../text/class.js";
import { isReference, tagOf } from "../../text/kind.js";
import type { Part } from "./difference.js";
import { shownParts } from "./hidden.js";
import { matcherOf } from "./pattern.js";
import { ERROR_KEYS } from "./properties.js";

/** The most parts of one value that are looked at to tell it from others. */
export const MOST_PARTS = 5000;
const MOST_DIGESTED = 500;

/** A property as a {@link Part}. */
export function property(key: string): Part {
  return { name: `.${key}`, read: (holder): unknown => Reflect.get(holder, key) };
}

/**
 * What equal values share, apart from their parts: a primitive itself, an array's length, an object's keys. It is
 * read from both sides alike. It throws for an expected collection whose members are patterns.
 */
export function outlineOf(value: unknown, budget = MOST_DIGESTED): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (matcherOf(value)) throw new TypeError("A pattern has no outline.");
  if (Array.isArray(value)) return `[${value.length}`;
  if (types.isSet(value)) return digestOfMembers([...value], budget);
  if (types.isMap(value)) {
    const keys = [...value.keys()];
    return digestOfMembers(
      keys.map((key) => (isReference(key) ? [key, value.get(key)] : key)),
      budget,
    );
  }
  if (types.isDate(value)) return Date.prototype.getTime.call(value);
  if (types.isRegExp(value)) return value.source;
  if (types.isTypedArray(value)) return value.subarray(0, MOST_PARTS).join();
  if (tagOf(value) === "URL") return (value as URL).href;
  return `{${keysOf(value).join()}`;
}

/** The parts that are compared one to one, in an order that equal values share. */
export function partsOf(value: unknown): Part[] {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || types.isSet(value))
    return [];
  if (Array.isArray(value)) {
    return Array.from({ length: Math.min(value.length, MOST_PARTS) }, (_, index) => property(String(index)));
  }
  if (types.isMap(value)) return entriesOf(value);
  return [...keysOf(value).map(property), ...shownParts(value)];
}

// Of an error's own fields, some count whether they are enumerable or not, and its stack never does.
function keysOf(value: object): string[] {
  const keys = Object.keys(value).sort();
  if (
    Object.getPrototypeOf(value) === Object.prototype ||
    !(types.isNativeError(value) || classNames(value).includes("Error"))
  )
    return keys;
  return ["message", ...keys.filter((key) => key !== "stack" && !ERROR_KEYS.includes(key))];
}

function entriesOf(map: Map<unknown, unknown>): Part[] {
  const keys = [...map.keys()];
  // A pattern among the keys may stand for any of them.
  if (keys.some(matcherOf)) return [];
  return keys
    .filter((key) => typeof key === "string" || typeof key === "number")
    .map((key) => ({
      name: `${typeof key} ${key}`,
      read: (holder: object) => (holder as typeof map).get(key),
    }))
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

// Members have no order, so each is written out and the texts are sorted. They share the budget evenly.
function digestOfMembers(members: readonly unknown[], budget: number): string {
  const share = Math.floor((budget - 1) / members.length);
  return `(${members
    .map((member) => digest(member, share))
    .sort()
    .join()})`;
}

function digest(value: unknown, budget: number): string {
  if (typeof value === "function") return "function";
  if (isReference(value) && budget < 1 && !matcherOf(value)) return "object";
  const parts = partsOf(value);
  const share = Math.floor((budget - 1) / parts.length);
  const inside = parts.map(({ read }) => digest(read(value as object), share));
  return `${String(outlineOf(value, budget))}(${inside.join()})`;
}
