import { Buffer } from "node:buffer";
import type { KeyObject, webcrypto } from "node:crypto";
import { isDeepStrictEqual, types } from "node:util";
import { classNames } from "../../text/class.js";
import { tagOf } from "../../text/kind.js";
import { compareMaps, compareSets } from "./collections.js";
import { ABSENT, below, type Comparing } from "./difference.js";
import { compareOwn, compareProperties, ERROR_KEYS } from "./properties.js";
import { taggedBase } from "./shape.js";

/** A kind of object that holds more than its enumerable properties. */
export interface Kind {
  readonly test: (value: object) => boolean;
  /** Compares what two of them hold, and their properties. */
  readonly compare: (got: never, expected: never) => Comparing;
  /** Set when its private fields hold nothing more. */
  readonly complete?: boolean;
}

/** The built-in kind of an object, in whichever realm it was made. */
export function builtInKind(value: object): Kind | undefined {
  return KINDS.find(({ test }) => test(value));
}

const LARGE = 10_000;

const KINDS: Kind[] = [
  { test: (value) => Array.isArray(value) || types.isArgumentsObject(value), compare: compareArrays },
  { test: types.isMap, compare: withOwn(compareMaps) },
  { test: types.isSet, compare: withOwn(compareSets) },
  { test: types.isTypedArray, compare: compareTypedArrays },
  {
    test: (value) => types.isAnyArrayBuffer(value) || types.isDataView(value),
    compare: withOwn(compareBytes),
  },
  { test: types.isRegExp, compare: withOwn(compareRegExps) },
  wrapper(types.isDate, (value) => Date.prototype.getTime.call(value)),
  wrapper(types.isNumberObject, (value) => Number.prototype.valueOf.call(value)),
  wrapper(types.isStringObject, (value) => String.prototype.valueOf.call(value)),
  wrapper(types.isBooleanObject, (value) => Boolean.prototype.valueOf.call(value)),
  wrapper(types.isBigIntObject, (value) => BigInt.prototype.valueOf.call(value)),
  wrapper(types.isSymbolObject, (value) => Symbol.prototype.valueOf.call(value)),
  {
    test: (value) => types.isNativeError(value) || classNames(value).includes("Error"),
    compare: compareErrors,
  },
  web(["URL"], ".href", (url: URL) => url.href),
  web(["URLSearchParams", "Headers", "FormData"], ".entries()", (list: Iterable<unknown>) => [...list]),
  { test: types.isKeyObject, compare: compareKeys, complete: true },
  { test: types.isCryptoKey, compare: compareCryptoKeys, complete: true },
  // Temporal's classes, for one.
  { test: (value) => builtInToJson(value) !== undefined, compare: withOwn(compareJson) },
];

function withOwn<Value extends object>(
  compare: (got: Value, expected: Value) => Comparing,
): (got: Value, expected: Value) => Comparing {
  return function* (got, expected) {
    return (yield* compare(got, expected)) ?? (yield* compareOwn(got, expected));
  };
}

function wrapper(test: Kind["test"], unwrap: (value: object) => unknown): Kind {
  return {
    test,
    *compare(got: object, expected: object) {
      return Object.is(unwrap(got), unwrap(expected)) ? yield* compareOwn(got, expected) : { got, expected };
    },
  };
}

// Known by tag, since jsdom has classes of its own. Some versions of Node keep their insides under symbols.
function web(tags: string[], step: string, read: (value: never) => unknown): Kind {
  return {
    test: (value) => tags.includes(tagOf(value)),
    *compare(got, expected) {
      const difference = yield { got: read(got), expected: read(expected), step: () => step };
      return difference ?? (yield* compareOwn(got, expected, (key) => typeof key === "string"));
    },
    complete: true,
  };
}

// By key, so that a hole is not `undefined`, and a sparse array costs only what it holds.
function* compareArrays(got: unknown[], expected: unknown[]): Comparing {
  return (yield* compareOwn(got, expected)) ?? (yield* compareProperties(got, expected, ["length"]));
}

function* compareTypedArrays(got: Uint8Array, expected: Uint8Array): Comparing {
  const length = Math.max(got.length, expected.length);
  for (let index = 0; index < length; index++) {
    if (Object.is(got[index], expected[index])) continue;
    return below(index, { got: got[index] ?? ABSENT, expected: expected[index] ?? ABSENT });
  }
  // Only Node can look for further properties without listing every index.
  if (length > LARGE && isDeepStrictEqual(got, expected)) return undefined;
  return yield* compareOwn(got, expected);
}

function* compareBytes(got: ArrayBuffer | DataView, expected: ArrayBuffer | DataView): Comparing {
  const bytes = (value: ArrayBuffer | DataView): Buffer =>
    types.isDataView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
      : Buffer.from(value);
  return yield { got: bytes(got), expected: bytes(expected), step: () => ".bytes" };
}

function* compareRegExps(got: RegExp, expected: RegExp): Comparing {
  if (got.source !== expected.source || got.flags !== expected.flags) return { got, expected };
  return yield* compareProperties(got, expected, ["lastIndex"]);
}

// eslint-disable-next-line require-yield -- a key's bytes are not to be printed
function* compareKeys(got: KeyObject, expected: KeyObject): Comparing {
  return got.equals(expected) ? undefined : { got, expected, why: () => "They hold different keys." };
}

function* compareCryptoKeys(got: webcrypto.CryptoKey, expected: webcrypto.CryptoKey): Comparing {
  const { KeyObject } = process.getBuiltinModule("node:crypto");
  const difference = yield* compareProperties(got, expected, ["type", "algorithm", "extractable", "usages"]);
  return difference ?? (yield* compareKeys(KeyObject.from(got), KeyObject.from(expected)));
}

// The built-in's own method, since a subclass's may leave something out.
function builtInToJson(value: object): (() => unknown) | undefined {
  return (taggedBase(value) as { toJSON?: () => unknown } | undefined)?.toJSON;
}

function* compareJson(got: object, expected: object): Comparing {
  const json = (value: object): unknown => builtInToJson(value)?.call(value);
  return yield { got: json(got), expected: json(expected), step: () => ".toJSON()" };
}

function* compareErrors(got: Error, expected: Error): Comparing {
  const difference = yield* compareProperties(got, expected, ERROR_KEYS);
  return (
    difference ?? (yield* compareOwn(got, expected, (key) => key !== "stack" && !ERROR_KEYS.includes(key)))
  );
}
