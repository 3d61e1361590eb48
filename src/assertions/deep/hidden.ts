import { types } from "node:util";
import { tagOf } from "../../text/kind.js";
import { type Comparing } from "./difference.js";
import { compareProperties } from "./properties.js";
import { isNative, type Shape, shapeOf, taggedBase } from "./shape.js";

const MAX_ITEMS = 1_000_000;
const SEALED = [types.isPromise, types.isWeakMap, types.isWeakSet, types.isGeneratorObject, types.isExternal];

/** Whether an object is the platform's, and shows nothing of what it holds: a promise, a WeakRef, a Blob. */
export function isSealed(value: object): boolean {
  if (SEALED.some((test) => test(value)) || taggedBase(value)) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || Object.keys(value).length > 0 || "toJSON" in value) return false;
  return isNative(prototype) ? prototype.constructor.name !== "Object" : tagOf(value) !== "Object";
}

/**
 * Compares two instances by what their class shows, when their properties are not all that they hold: the
 * class has private fields, or they have no properties.
 */
export function* compareHidden(got: object, expected: object, builtIn: boolean): Comparing {
  const prototype = Object.getPrototypeOf(got) as object | null;
  if (!prototype || isNative(prototype)) return undefined;
  const { getters, views, secretive, secrets } = shapeOf(prototype);
  if (!secretive && (builtIn || Object.keys(got).length > 0)) return undefined;

  // Reading an iterator would use it up.
  const usable = views.filter((view) => view !== Symbol.iterator || !("next" in got));
  for (const view of usable) {
    const step = (): string => (view === Symbol.iterator ? "[Symbol.iterator]()" : `.${view}()`);
    const difference = yield { got: look(got, view), expected: look(expected, view), step };
    if (difference) return difference;
  }
  const unlisted = builtIn ? [] : [...Reflect.ownKeys(expected), ...Reflect.ownKeys(got)];
  // Beside toJSON(), getters add only what is derived, and may derive for ever.
  const keys = usable.includes("toJSON") ? unlisted : [...unlisted, ...getters];
  const difference = yield* compareProperties(got, expected, keys);
  if (difference || usable.length > 0 || secrets.length === 0) return difference;
  const why = (): string =>
    `They may differ in ${secrets.join(", ")}, which cannot be read.\n` +
    "Compare what they show, or give the class a getter or toJSON().";
  return { got, expected, why, undecided: true };
}

function look(value: object, view: Shape["views"][number]): unknown {
  if (view !== Symbol.iterator) return (value as Record<string, () => unknown>)[view]?.();
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) {
    if (items.push(item) > MAX_ITEMS) throw new RangeError(`more than ${MAX_ITEMS} items`);
  }
  return items;
}
