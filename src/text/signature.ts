import { plural } from "./show.js";
import { UsageError } from "./usage.js";

/**
 * Refuses a call with fewer or more arguments than a signature such as `"is(got, expected, name?)"` has. A missing
 * one would be compared as `undefined`, and a surplus one would go unchecked.
 */
export function checkArguments(signature: string, args: readonly unknown[]): void {
  const { least, most, names } = arityOf(signature);
  if (args.length < least) {
    throw new UsageError(
      `${signature} was given ${plural(args.length, "argument")}: "${names[args.length] as string}" is missing.`,
    );
  }
  if (args.length <= most || args.slice(most).every((arg) => arg === undefined) || isFromForEach(args))
    return;
  throw new UsageError(
    `${signature} was given ${plural(args.length, "argument")}, and would ignore the last.`,
  );
}

// The parameters for which `undefined` is a value like any other. The rest have checks of their own, which say more.
const ANY_VALUE = ["value", "got", "expected", "unwanted", "thing"];

interface Arity {
  names: string[];
  least: number;
  most: number;
}

const arities = new Map<string, Arity>();

function arityOf(signature: string): Arity {
  const known = arities.get(signature);
  if (known) return known;
  const names = signature.slice(signature.indexOf("(") + 1, -1).match(/[^, ]+/g) ?? [];
  const least = names.findLastIndex((name) => ANY_VALUE.includes(name)) + 1;
  const arity = { names, least, most: signature.includes("...") ? Infinity : names.length };
  arities.set(signature, arity);
  return arity;
}

/** Whether the arguments end as those do that `forEach` and `map` give: an item, its index and the list. */
export function isFromForEach(args: readonly unknown[]): boolean {
  const [item, index, list] = args.slice(-3);
  return Array.isArray(list) && typeof index === "number" && index in list && Object.is(list[index], item);
}
