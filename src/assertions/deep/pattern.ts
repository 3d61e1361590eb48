import { inspect } from "node:util";
import { clip } from "../../text/diff.js";
import { shared } from "../../platform/shared.js";
import { showInline } from "../../text/show-bounded.js";
import type { Comparing, Difference } from "./difference.js";

/** Stands for a range of values in what `cmpDeeply` expects. */
export interface Pattern {
  /** The name of the function that made it. */
  readonly pattern: string;
}

/** Runs a callback of the user's: `ctx.invoke`. */
export type Invoke = <Value>(callback: () => Value) => Value;

/** Compares a value with a pattern, at once or by yielding pairs. */
type Matcher = (got: unknown, self: Pattern, invoke: Invoke) => Comparing | Difference | undefined;

/** What every value that a pattern matches must match, so that such values can be looked up. */
interface Demands {
  /** Each of these properties must match. */
  properties?: object;
  /** The value itself must match each of these. */
  conditions?: readonly unknown[];
}

const ARGUMENTS_SHOWN = 8;
const PATTERNS_SHOWN = 12;
// Not a property of the pattern, since a proxy or a mock may claim to have any property.
const matchers = shared("patterns", () => new WeakMap<object, Matcher>());
const demands = shared("patternDemands", () => new WeakMap<object, Demands>());
const printing = { depth: 0, patterns: 0 };

/** Makes a pattern that prints as the call that made it. */
export function definePattern(
  name: string,
  args: readonly unknown[],
  matcher: Matcher,
  demanded?: Demands,
): Pattern {
  const pattern = Object.defineProperty({ pattern: name }, inspect.custom, {
    value: () => `${name}(${showArguments(args)})`,
  });
  matchers.set(pattern, matcher);
  if (demanded) demands.set(pattern, demanded);
  return pattern;
}

/** What a pattern demands of any value, if that is known. */
export function demandsOf(pattern: unknown): Demands | undefined {
  return demands.get(pattern as object);
}

/** The matcher of a pattern, and `undefined` for any other value. */
export function matcherOf(value: unknown): Matcher | undefined {
  return matchers.get(value as object);
}

// Each argument is printed afresh, so only this count ends patterns that nest deeply or hold themselves.
function showArguments(args: readonly unknown[]): string {
  if (printing.depth === 0) printing.patterns = 0;
  if (++printing.patterns > PATTERNS_SHOWN) return "...";
  printing.depth++;
  const shown = args.slice(0, ARGUMENTS_SHOWN).map(showInline);
  printing.depth--;
  return clip([...shown, ...(args.length > ARGUMENTS_SHOWN ? ["..."] : [])].join(", "));
}
