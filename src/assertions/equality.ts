import { types } from "node:util";
import type { Context } from "../core/context.js";
import { type Check, failed, gotAndExpected, PASSED } from "../text/check.js";
import { isReference } from "../text/kind.js";
import { fitsIn, showBounded } from "../text/show-bounded.js";
import { refuse, UsageError } from "../text/usage.js";
import { ABSENT, type Difference } from "./deep/difference.js";
import { findCertainDifference, findDifference } from "./deep/find-difference.js";
import { bagOf } from "./deep/list-patterns.js";
import { showDifference } from "./deep/report.js";
import { whenReady } from "./when-ready.js";
import { defineCheck } from "./define-check.js";

/**
 * Passes if `got` and `expected` are deeply and strictly equal: `1` is not `"1"`.
 *
 * Two objects must have the same class, and equal own enumerable properties, symbols included, in any order.
 * A built-in class is the same as its twin in another realm. Cycles are followed. These are compared too:
 * - Primitives and functions: by `Object.is`.
 * - Arrays: the length. A hole is not `undefined`.
 * - Map, Set: the entries, deeply and in any order.
 * - Date, boxed values: the value. Two invalid dates are equal.
 * - RegExp: `source`, `flags` and `lastIndex`.
 * - Errors: `name`, `message`, `cause`, `errors`, `error` and `suppressed`, but not `stack`.
 * - Typed arrays, ArrayBuffer, DataView: the elements or bytes.
 * - Temporal values: `toJSON()`. URL: `href`.
 * - KeyObject, CryptoKey: the key, and for a CryptoKey its algorithm and usages.
 * - URLSearchParams, Headers, FormData: the entries, in the order that they give them.
 *
 * Two instances differ if a getter shows that they do. A getter is ignored if it throws for both, gives
 * another answer each time, or would write to its object's properties. An instance with `#private` fields, or
 * with no enumerable properties, is also compared by its non-enumerable properties, `toJSON()`, `valueOf()`,
 * `toString()` and its iterator. Any of those four methods is trusted to show the private fields. Without
 * one, each field needs a getter that has its name or returns it.
 *
 * These cannot be compared, and fail both `is` and `isnt`:
 * - Two promises, WeakMaps, WeakSets, WeakRefs, iterators, `Intl` objects, Blobs, Responses or DOM nodes,
 *   subclasses of JavaScript's own among those, and instances with a `Symbol.toStringTag`, no enumerable
 *   properties and no `toJSON()`. Each equals itself, and two differ if a getter such as `size` says so.
 * - A private field that nothing shows, and an enumerable getter or a proxy that throws.
 *
 * A report shortens large values, and says how two values differ if they print alike. It shows a mock of
 * Jest, Vitest, sinon or node:test as its calls, and a DOM element as its opening tag. A runner gets the two
 * values for its own diff only when they are small.
 */
export const is = defineCheck(
  "is(got, expected, name?)",
  (ctx, got: unknown, expected: unknown, name?: string): boolean =>
    reportEquality(ctx, checkIs(got, expected), name, got, expected),
);

/**
 * Passes if `got` and `unwanted` differ. It fails if they cannot be compared, unless another part differs for
 * certain. It refuses to compare a promise with anything but a promise, since a forgotten `await` would
 * always pass. It refuses an asymmetric matcher, such as `expect.any(Number)`, for the same reason.
 */
export const isnt = defineCheck(
  "isnt(got, unwanted, name?)",
  (ctx, got: unknown, unwanted: unknown, name?: string): boolean => {
    const { pass, diag } = checkIsnt(got, unwanted);
    return ctx.ok(pass, name, diag);
  },
);

/** {@link is}, with a report that shows only the path to the first difference and the values there. */
export const isDeeply = defineCheck(
  "isDeeply(got, expected, name?)",
  (ctx, got: unknown, expected: unknown, name?: string): boolean =>
    reportEquality(ctx, checkDeeply(got, expected), name, got, expected),
);

/**
 * {@link isDeeply}, where `expected` may be a pattern or hold patterns. Await it if one of them has an
 * asynchronous predicate: it then returns a promise, which its type cannot show.
 */
export const cmpDeeply = defineCheck(
  "cmpDeeply(got, expected, name?)",
  (ctx, got: unknown, expected: unknown, name?: string): boolean => {
    const found = findDifference(got, expected, (callback) => ctx.invoke(callback));
    return whenReady(found, (difference) => {
      const { pass, diag } = toCheck(difference);
      return ctx.ok(pass, name, diag);
    }) as boolean;
  },
);

/** Passes if an array or a Set has the `expected` values or patterns, in any order and as often. */
export const cmpBag = defineCheck(
  "cmpBag(got, items, name?)",
  (_ctx, got: unknown, expected: readonly unknown[], name?: string): boolean => {
    if (!Array.isArray(expected)) refuse("The items given to cmpBag", "an array", expected);
    return cmpDeeply(got, bagOf(expected), name);
  },
);

const WHOLE_LINES = 12;

/** The check behind {@link is}. The whole values are shown too, if they are short and that tells them apart. */
export function checkIs(got: unknown, expected: unknown): Check {
  const difference = findDifference(got, expected);
  if (!difference) return PASSED;
  return failed(() => {
    const where = showDifference(difference);
    if (!difference.path) return where;
    const [gotText, expectedText] = [showBounded(got), showBounded(expected)];
    const whole = gotAndExpected(gotText, expectedText);
    return gotText !== expectedText && whole.split("\n").length <= WHOLE_LINES ? `${whole}\n${where}` : where;
  });
}

/** The check behind {@link isnt}. */
export function checkIsnt(got: unknown, unwanted: unknown): Check {
  checkAwaited("isnt", got, unwanted);
  const difference = findDifference(got, unwanted);
  if (!difference) return failed(() => gotAndExpected(showBounded(got), "anything else"));
  if (![difference.got, difference.expected].includes(ABSENT)) checkComparable(difference);
  if (!difference.undecided || findCertainDifference(got, unwanted)) return PASSED;
  return failed(() => `    Whether they differ is not known.\n${showDifference(difference)}`);
}

// Another library's matcher differs from every value, so the check could never fail.
function checkComparable({ got, expected }: Difference): void {
  checkAwaited("isnt", got, expected);
  const isMatcher = (value: unknown): boolean => isReference(value) && "asymmetricMatch" in value;
  if (!isMatcher(expected) || isMatcher(got)) return;
  throw new UsageError(
    "isnt() was given an asymmetric matcher, which it would compare as a plain object. Use expect(...).not.",
  );
}

/** Refuses to tell a promise from anything else, since a forgotten `await` would always pass. */
export function checkAwaited(tool: string, got: unknown, unwanted: unknown): void {
  if (types.isPromise(got) === types.isPromise(unwanted)) return;
  throw new UsageError(`${tool}() was given a promise, which differs from every value. Await it first.`);
}

/** The check behind {@link isDeeply}. */
export function checkDeeply(got: unknown, expected: unknown): Check {
  return toCheck(findDifference(got, expected));
}

function toCheck(difference: Difference | undefined): Check {
  return difference ? failed(() => showDifference(difference)) : PASSED;
}

const RUNNER_DIFF_PARTS = 300;

// A runner gets the values only if they are small: its own diff has no bounds.
function reportEquality(
  ctx: Context,
  { pass, diag }: Check,
  name: string | undefined,
  actual: unknown,
  expected: unknown,
): boolean {
  const small = !pass && fitsIn(actual, RUNNER_DIFF_PARTS) && fitsIn(expected, RUNNER_DIFF_PARTS);
  return ctx.ok(pass, name, diag, small ? { actual, expected } : undefined);
}
