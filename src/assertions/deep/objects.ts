import { classNames } from "../../text/class.js";
import { tagOf } from "../../text/kind.js";
import { builtInKind } from "./built-ins.js";
import { type Comparing, type Trail } from "./difference.js";
import { compareGetters, unlistedGetters } from "./getters.js";
import { compareHidden } from "./hidden.js";
import { compareOwn } from "./properties.js";
import { compareSealed, isSealed } from "./sealed.js";
import { isNative } from "./shape.js";

/** Compares two objects: their class, what a built-in kind holds, their properties, then any hidden state. */
export function* compareObjects(got: object, expected: object, trail: Trail): Comparing {
  const [gotClass, expectedClass] = [prototypeOf(got), prototypeOf(expected)];
  const tag = tagOf(got);
  const sameClass = areTwins(gotClass, expectedClass) && tag === tagOf(expected);
  if (sameClass && gotClass === Object.prototype && tag === "Object") {
    const difference = yield* compareOwn(got, expected);
    const getters = difference ? [] : unlistedGetters(got, expected);
    return getters.length === 0 ? difference : yield* compareGetters(got, expected, getters, trail);
  }

  const kind = builtInKind(got);
  const sealed = !kind && tag === tagOf(expected) && isSealed(got) && isSealed(expected);
  // Two generators, or two nodes of two windows, have prototypes of their own and may still hold the same.
  if (sealed && (sameClass || className(got) === className(expected)))
    return yield* compareSealed(got, expected, trail);
  if (!sameClass || kind !== builtInKind(expected)) {
    return { got, expected, why: () => classes(got, expected) };
  }
  const difference = yield* (kind?.compare ?? compareOwn)(got as never, expected as never);
  return (
    difference ??
    (kind?.complete ? undefined : yield* compareHidden(got, expected, kind !== undefined, trail))
  );
}

function prototypeOf(value: object): object | null {
  return Object.getPrototypeOf(value) as object | null;
}

// Each realm has its own Object, Array and Error, and under Jest the test's are not Node's.
function areTwins(one: object | null, other: object | null): boolean {
  if (one === other) return true;
  if (!one || !other || !isNative(one) || !isNative(other)) return false;
  return one.constructor.name === other.constructor.name;
}

function classes(got: object, expected: object): string {
  const [gotName, expectedName] = [className(got), className(expected)];
  return gotName === expectedName
    ? `Their classes differ, though both go by the name ${gotName}.`
    : `Their classes differ: got ${gotName}, expected ${expectedName}.`;
}

function className(value: object): string {
  return classNames(value)[0] || "(none)";
}
