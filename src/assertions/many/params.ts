import { clip } from "../../text/diff.js";
import { showInline } from "../../text/show-bounded.js";
import { refuse } from "../../text/usage.js";

/**
 * A list of values, or a list of lists that stands for their cross product.
 *
 * - `[1, 2]` calls `fn(1)` and `fn(2)`.
 * - `[[1, 2], ["a", "b"]]` calls `fn(1, "a")`, `fn(1, "b")`, `fn(2, "a")` and `fn(2, "b")`.
 * - `[[[1, 2], [3]]]` is one list of arrays: `fn([1, 2])` and `fn([3])`.
 * - `[null, [1]]` is a list of values, since not every item is a list: `fn(null)` and `fn([1])`.
 *
 * An empty list is a `UsageError`. A tool stops as soon as its verdict is known. It awaits a promise from
 * `fn` before the next call, and then returns a promise. A `UsageError`, `skipAll` or `bailOut` inside `fn`
 * is rethrown, even by the tools that expect a throw.
 */
// The empty tuple makes TypeScript infer a type for each list.
export type Params = readonly unknown[] | readonly [];

/** The arguments that a callback gets from these {@link Params}. */
export type Combination<Given extends Params> = Given extends readonly (readonly unknown[])[]
  ? { -readonly [Index in keyof Given]: Given[Index] extends readonly (infer Value)[] ? Value : never }
  : [value: Given[number]];

/** The values of each parameter. */
export type Lists = readonly (readonly unknown[])[];

const LISTS_SHOWN = 8;
const VALUES_SHOWN = 6;
const VALUE_WIDTH = 27;

/** One list for each parameter, copied so that a callback cannot change what is still to come. */
export function toLists(tool: string, params: unknown): Lists {
  const subject = `parameters given to ${tool}`;
  if (!Array.isArray(params) || params.length === 0)
    refuse(`The ${subject}`, "a list of at least one value, or a list of such lists", params);
  const given: unknown[] = Array.from(params);
  if (!given.every((item) => Array.isArray(item))) return [given];
  return given.map((list: unknown[], index) =>
    list.length > 0
      ? list.slice()
      : refuse(`List ${index + 1} of the ${subject}`, "at least one value", list),
  );
}

/** How many combinations there are. */
export function countOf(lists: Lists): bigint {
  return lists.reduce((count, list) => count * BigInt(list.length), 1n);
}

/** Every combination, one at a time. The last list changes fastest, as in nested loops. */
export function* everyCombination<Value>(lists: readonly (readonly Value[])[]): Generator<Value[]> {
  const positions = lists.map(() => 0);
  do yield lists.map((list, index) => list[positions[index] as number] as Value);
  while (advance(positions, lists));
}

/** Moves on to the next combination, as an odometer does. Returns `false` after the last. */
export function advance(positions: number[], lists: Lists): boolean {
  for (let index = lists.length - 1; index >= 0; index--) {
    const next = ((positions[index] as number) + 1) % (lists[index] as unknown[]).length;
    positions[index] = next;
    if (next > 0) return true;
  }
  return false;
}

/** The lists, shortened, one to a line. */
export function showLists(lists: Lists): string {
  const rest = lists.length > LISTS_SHOWN ? [`... (${lists.length} lists)`] : [];
  return [...lists.slice(0, LISTS_SHOWN).map(showList), ...rest].join(" x\n");
}

/** A combination, as the arguments of a call. */
export function showCombination(values: readonly unknown[]): string {
  return `(${values.map(showInline).join(", ")})`;
}

/** "1,000,000", in every locale. */
export function showCount(count: bigint | number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

function showList(list: readonly unknown[]): string {
  const some = (start: number, end?: number): string =>
    Array.from(list.slice(start, end), (value) => clip(showInline(value), 0, VALUE_WIDTH)).join(", ");
  if (list.length <= VALUES_SHOWN) return `[${some(0)}]`;
  return `[${some(0, VALUES_SHOWN - 2)}, ..., ${some(-1)}] (${showCount(list.length)} values)`;
}
