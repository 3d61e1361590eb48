import { isDeepStrictEqual, types } from "node:util";
import { toVerdict } from "../core/verdict.js";
import { showBrief } from "../text/show.js";
import { isBareChain, isChain, isExpectation } from "./chains.js";
import { whyNotData } from "./looks-like-no.js";
import { type Answer, malformed, ownValue, readMatcherResult, readValidation } from "./verdict-object.js";

/** What to do if a value was taken for a verdict by mistake. */
export const RETURNS_DATA =
  'If it returns data, and fails only by throwing, give the option returns: "data".';

/**
 * The verdict in what an assertion returned, or `undefined` if it holds none, as when the assertion fails by
 * throwing. It throws for a value that looks like a verdict gone wrong.
 */
export function readReturned(value: unknown, args: readonly unknown[]): Answer | undefined {
  if (typeof value === "boolean") return { pass: value, diag: "" };
  // jest-extended gives `expect(x)` a matcher named "pass".
  if (typeof value !== "object" || value === null || isExpectation(value) || isChain(value)) return undefined;
  const validation = readValidation(value);
  return readMatcherResult(value) ?? (validation && !isHandedBack(value, args) ? validation : undefined);
}

/** Throws if a value with no verdict in it cannot be taken for the silence of an assertion that passed. */
export function checkSilence(value: unknown, args: readonly unknown[]): void {
  const why = whyNotSilence(value, args);
  if (why !== undefined) malformed(value, `${why}\n${RETURNS_DATA}`);
}

/** What a predicate's answer says, by the same rule. Any value may stand for yes, but none that looks like a no. */
export function readAnswer(value: unknown): Answer {
  // First, since any other look at a chain of chai's hides that it is bare.
  if (typeof value === "object" && isBareChain(value))
    return { pass: false, diag: "No matcher was called on that expect(...)." };
  if (!toVerdict(value)) return { pass: false, diag: "" };
  if (typeof value !== "object" || value === null) return { pass: true, diag: "" };
  const read = isChain(value)
    ? undefined
    : typeof ownValue(value, "pass") === "boolean"
      ? readMatcherResult(value)
      : readValidation(value);
  if (read) return read;
  const why = whyNotData(value);
  return { pass: why === undefined, diag: why === undefined ? "" : `${showBrief(value)} is no yes: ${why}` };
}

function whyNotSilence(value: unknown, args: readonly unknown[]): string | undefined {
  if (value !== undefined && !value) return "it must return false to fail, and true or nothing to pass.";
  if (args.includes(value)) return undefined;
  if (typeof value === "function") return "was that meant to be called?";
  if (types.isGeneratorObject(value)) return "a generator's body has not run.";
  if (typeof value !== "object" || value === null) return undefined;
  const why = whyNotData(value);
  return why === undefined || isHandedBack(value, args) ? undefined : why;
}

// A parser returns its argument, or a copy. A list is left out, since `list.map(check)` may equal its list by chance.
function isHandedBack(value: object, args: readonly unknown[]): boolean {
  return args.some((arg) => arg === value || (!Array.isArray(value) && isDeepStrictEqual(arg, value)));
}
