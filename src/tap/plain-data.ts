import { types } from "node:util";

const DEEPEST = 12;
/** What one value costs, besides its text. */
const OVERHEAD = 20;

/** Whether JSON holds all of a value, in about `budget` characters. It runs no getter, and never throws. */
export function isPlainData(value: unknown, budget: number): boolean {
  let left = budget;
  const fits = (item: unknown, depth: number): boolean => {
    left -= OVERHEAD + (typeof item === "string" ? item.length : 0);
    if (left < 0 || depth > DEEPEST) return false;
    if (typeof item === "number") return Number.isFinite(item) && !Object.is(item, -0);
    if (typeof item !== "object" || item === null)
      return item === null || typeof item === "string" || typeof item === "boolean";
    const keys = plainKeys(item, left);
    return (
      keys?.every(
        (key) => fits(key, depth) && fits(Object.getOwnPropertyDescriptor(item, key)?.value, depth + 1),
      ) ?? false
    );
  };
  return fits(value, 0);
}

// By the length of the prototype chain, since Jest's realm has an Object and an Array of its own.
function plainKeys(item: object, most: number): string[] | undefined {
  const isArray = !types.isProxy(item) && Array.isArray(item);
  if (types.isProxy(item) || chainLength(item) !== (isArray ? 2 : 1)) return undefined;
  if (isArray && item.length > most) return undefined;
  const keys = Object.keys(item);
  if (Reflect.ownKeys(item).length !== keys.length + (isArray ? 1 : 0)) return undefined;
  const dense =
    !isArray || (keys.length === item.length && keys.every((key, index) => key === String(index)));
  return dense ? keys : undefined;
}

function chainLength(item: object): number {
  const prototype = Object.getPrototypeOf(item) as object | null;
  return prototype === null ? 0 : types.isProxy(prototype) ? Infinity : 1 + chainLength(prototype);
}
