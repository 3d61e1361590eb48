import { types } from "node:util";
import { isReference, tagOf } from "../../text/kind.js";
import { below, type Comparing, type Trail } from "./difference.js";
import { compareGetters } from "./getters.js";
import { compareOwn } from "./properties.js";
import { allGetters, isNative, taggedBase } from "./shape.js";

const SEALED = [types.isPromise, types.isWeakMap, types.isWeakSet, types.isGeneratorObject, types.isExternal];

/** Whether an object is the platform's, and shows nothing of what it holds: a promise, a WeakRef, a Blob. */
export function isSealed(value: object): boolean {
  if (SEALED.some((test) => test(value)) || taggedBase(value)) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || Object.keys(value).length > 0 || "toJSON" in value) return false;
  return isNative(prototype) ? prototype.constructor.name !== "Object" : tagOf(value) !== "Object";
}

/** Two sealed objects are never known to be equal. What they do show, such as a size, may prove that they differ. */
export function* compareSealed(got: object, expected: object, trail: Trail): Comparing {
  const why = (): string => `What this ${tagOf(got)} holds cannot be read, so it equals only itself.`;
  const difference = yield* compareOwn(got, expected, (key) => typeof key === "string");
  if (difference && !difference.undecided) return difference;
  for (const name of allGetters(got)) {
    const [one, other] = [plainly(got, name), plainly(expected, name)];
    if (!Object.is(one, other) && Object.is(one, plainly(got, name)))
      return below(name, { got: one, expected: other });
  }
  const viewed = yield* compareGetters(got, expected, ["resolvedOptions", "deref"], trail);
  return viewed && !viewed.undecided ? viewed : { got, expected, why, undecided: true };
}

function plainly(value: object, name: string): unknown {
  try {
    const shown: unknown = Reflect.get(value, name);
    if (types.isPromise(shown)) shown.catch(() => undefined);
    return isReference(shown) ? undefined : shown;
  } catch {
    return undefined;
  }
}
