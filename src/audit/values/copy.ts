import { types } from "node:util";
import { walk } from "./walk.js";

/** A deep copy of the plain data in a list. It keeps cycles, holes and aliases, and shares all the rest. */
export function copyArgs(args: readonly unknown[]): unknown[] {
  const visits = [...walk(args, (kind) => kind === "data")].filter(([, { kind }]) => kind === "data");
  const copies = new Map<unknown, object>(visits.map(([original]) => [original, emptyLike(original)]));
  const copyOf = (value: unknown): unknown => copies.get(value) ?? value;

  for (const [original, { fields, entries }] of visits) {
    const copy = copies.get(original) as object;
    for (const [key, field] of fields)
      Reflect.defineProperty(copy, key, "value" in field ? { ...field, value: copyOf(field.value) } : field);
    for (const [key, value] of entries) {
      if (types.isMap(copy)) copy.set(copyOf(key), copyOf(value));
      else (copy as Set<unknown>).add(copyOf(value));
    }
    if (!Object.isExtensible(original)) Object.preventExtensions(copy);
  }
  return Array.from(args, copyOf);
}

function emptyLike(original: object): object {
  const prototype = Object.getPrototypeOf(original) as object | null;
  return Object.setPrototypeOf(shellOf(original), prototype) as object;
}

function shellOf(original: object): object {
  if (Array.isArray(original)) return [];
  if (types.isMap(original)) return new Map();
  if (types.isSet(original)) return new Set();
  if (types.isDate(original)) return new Date(Date.prototype.getTime.call(original));
  if (types.isRegExp(original)) return new RegExp(original);
  // Not its own `slice`: a Buffer's shares the memory.
  return types.isTypedArray(original) ? Uint8Array.prototype.slice.call(original) : {};
}
