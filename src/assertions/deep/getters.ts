import { types } from "node:util";
import { errorHeadline } from "../../text/show-error.js";
import { mustGoOn } from "../must-go-on.js";
import { below, type Comparing, placeholder, type Trail } from "./difference.js";
import { changesItsObject } from "./dry-run.js";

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
  names: readonly string[],
  trail: Trail,
): Comparing {
  const prototype: unknown = Object.getPrototypeOf(got);
  for (const step of names) {
    if (changesItsObject(got, step) || changesItsObject(expected, step)) continue;
    const [first, other, again] = [read(got, step), read(expected, step), read(got, step)];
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

function read(value: object, name: string): Reading {
  try {
    const reading = { threw: false, value: Reflect.get(value, name) as unknown };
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
