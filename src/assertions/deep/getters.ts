import { types } from "node:util";
import { errorHeadline } from "../../text/show-error.js";
import { mustGoOn } from "../must-go-on.js";
import { below, type Comparing, placeholder, type Trail } from "./difference.js";
import { changesItsObject } from "./dry-run.js";
import { isView, shownBy } from "./shape.js";

/** What a getter gave: a value, or what it threw. */
interface Reading {
  threw: boolean;
  value: unknown;
}

/**
 * Looks for a getter that shows two instances to differ. A getter may also be a clock, a cache or a factory, so one
 * that proves nothing is passed over: it changes its object, or gives another answer each time.
 */
export function* compareGetters(
  got: object,
  expected: object,
  names: readonly PropertyKey[],
  trail: Trail,
): Comparing {
  const prototype: unknown = Object.getPrototypeOf(got);
  for (const name of names) {
    if (changesItsObject(got, name) || changesItsObject(expected, name)) continue;
    const step = isView(name) ? () => `.${String(name)}()` : name;
    const [first, other, again] = [read(got, name), read(expected, name), read(got, name)];
    if (first.threw !== again.threw || (first.threw && other.threw)) continue;
    if (first.threw || other.threw) return below(step, { got: shown(first), expected: shown(other) });
    if (Object.is(first.value, other.value)) continue;

    const made = !isSameState(first.value, again.value);
    // What is made on demand can make more of its kind for ever, as `get inverse()` does.
    if (made && (typeof first.value !== "object" || trail.includes(prototype))) continue;
    const difference = yield {
      got: first.value,
      expected: other.value,
      step,
      trail: made ? [...trail, prototype] : trail,
    };
    if (!difference || (made && difference.undecided)) continue;
    // What differs from its own second reading, as `new Date()` may, shows nothing.
    if (made && (yield { got: first.value, expected: again.value, trail: [...trail, prototype] })) continue;
    return difference;
  }
  return undefined;
}

/** The getters that both objects have for themselves and do not list, as those over a closure often are. */
export function unlistedGetters(got: object, expected: object): string[] {
  const isUnlistedGetter = (value: object, key: string): boolean => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return property?.enumerable === false && "get" in property;
  };
  return unlistedKeys(got).filter((key) => isUnlistedGetter(got, key) && isUnlistedGetter(expected, key));
}

/** An object's own keys that are not enumerable. */
export function unlistedKeys(value: object): string[] {
  return Object.getOwnPropertyNames(value).filter(
    (key) => !Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

function read(value: object, name: PropertyKey): Reading {
  try {
    const reading = { threw: false, value: shownBy(value, name) };
    // Nobody else will ever handle it.
    if (types.isPromise(reading.value)) reading.value.catch(() => undefined);
    return reading;
  } catch (error) {
    if (mustGoOn(error)) throw error;
    return { threw: true, value: error };
  }
}

// A list that is copied for each caller is still the same state.
function isSameState(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return Object.is(one, other);
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}

function shown({ threw, value }: Reading): unknown {
  return threw ? placeholder(`threw ${errorHeadline(value)}`) : value;
}
