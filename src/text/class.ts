import { isReference } from "./kind.js";
/** Any class, whatever its constructor takes. */
export type Class<Instance = unknown> = abstract new (...args: never[]) => Instance;

const LONGEST_CHAIN = 100;

/** The names of a value's class and of the classes that it extends. Never throws. */
export function classNames(value: unknown): string[] {
  const names: string[] = [];
  try {
    let link = Object.getPrototypeOf(value) as object | null;
    // A proxy can make the chain endless.
    for (let left = LONGEST_CHAIN; link !== null && left > 0; left--) {
      if (Object.hasOwn(link, "constructor")) names.push(link.constructor.name);
      link = Object.getPrototypeOf(link) as object | null;
    }
  } catch {
    // What was found so far is all that can be known.
  }
  return names;
}

/** A prototype and those behind it, the nearest first. A proxy can make the chain endless, so there are at most `most`. */
export function chainFrom(prototype: object | null, most: number): object[] {
  const chain: object[] = [];
  for (
    let link = prototype;
    link !== null && chain.length < most;
    link = Object.getPrototypeOf(link) as object | null
  )
    chain.push(link);
  return chain;
}

/** `instanceof`, but a built-in class also matches its twin from another realm, as under Jest. Never throws. */
export function isInstance(value: unknown, Class: Class): boolean {
  try {
    if (value instanceof Class) return true;
    const builtIn = Function.prototype.toString.call(Class).endsWith("{ [native code] }");
    return builtIn && isReference(value) && classNames(value).includes(Class.name);
  } catch {
    return false;
  }
}

/** Whether a function is meant for `new`: it is written as a class, or it makes errors. */
export function isClass(value: unknown): value is Class {
  if (typeof value !== "function") return false;
  if (/^class[\s{]/.test(Function.prototype.toString.call(value))) return true;
  return value.name === "Error" || classNames(value.prototype).includes("Error");
}
