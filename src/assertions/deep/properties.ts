import { errorHeadline } from "../../text/show-error.js";
import { mustGoOn } from "../must-go-on.js";
import { ABSENT, below, type Comparing, placeholder } from "./difference.js";

type Has = (value: object, key: PropertyKey) => boolean;

/** The fields of an error that count whether they are enumerable or not. */
export const ERROR_KEYS: PropertyKey[] = ["name", "message", "cause", "errors", "error", "suppressed"];

/** An object's own enumerable keys, symbols included. */
export function keysOf(value: object): PropertyKey[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  return symbols.length > 0 ? [...Object.keys(value), ...symbols] : Object.keys(value);
}

/** Compares the own enumerable properties that `counts` lets through. */
export function* compareOwn(
  got: object,
  expected: object,
  counts?: (key: PropertyKey) => boolean,
): Comparing {
  const keys = (value: object): PropertyKey[] => (counts ? keysOf(value).filter(counts) : keysOf(value));
  const [gotKeys, expectedKeys] = [keys(got), keys(expected)];
  const difference = yield* compareProperties(got, expected, expectedKeys, isEnumerable);
  if (difference || gotKeys.length === expectedKeys.length) return difference;
  const extra = gotKeys.filter((key) => !isEnumerable(expected, key));
  return yield* compareProperties(got, expected, extra, isEnumerable);
}

/** Compares the properties named, which may be inherited unless `has` says otherwise. */
export function* compareProperties(
  got: object,
  expected: object,
  keys: readonly PropertyKey[],
  has: Has = Reflect.has,
): Comparing {
  const unreadable: object[] = [];
  const read = (value: object, key: PropertyKey): unknown => {
    try {
      return has(value, key) ? Reflect.get(value, key) : ABSENT;
    } catch (error) {
      if (mustGoOn(error)) throw error;
      unreadable.push(placeholder(`threw ${errorHeadline(error)}`));
      return unreadable.at(-1);
    }
  };
  for (const step of keys) {
    const pair = { got: read(got, step), expected: read(expected, step), step };
    if (unreadable.length > 0) return below(step, { ...pair, why: UNREADABLE, undecided: true });
    if (Object.is(pair.got, pair.expected)) continue;
    const difference = pair.got === ABSENT || pair.expected === ABSENT ? below(step, pair) : yield pair;
    if (difference) return difference;
  }
  return undefined;
}

const UNREADABLE = (): string => "A property that throws cannot be compared.";

function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}
