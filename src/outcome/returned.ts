import { types } from "node:util";
import { VERDICT } from "../core/verdict.js";
import { known } from "../libraries/known.js";
import { stripColor } from "../text/color.js";
import { isReference, tagOf } from "../text/kind.js";
import { chomp } from "../text/pattern.js";
import { showBrief } from "../text/show.js";
import { complain } from "../text/usage.js";

const CHAIN_FIELDS = known("chainField");
const EXPECTATION_TAGS = known("expectationTag");
const EXPECTATION_FIELDS = known("expectationField");

/** What a return value says. */
interface Returned {
  pass: boolean;
  diag: string;
}

/** The fields that may make a returned object a verdict. */
interface Verdict {
  pass?: unknown;
  message?: unknown;
  diag?: string;
  [VERDICT]?: boolean;
}

/**
 * The verdict in what an assertion returned, or `undefined` if it holds none, as when the assertion fails by
 * throwing. It throws for a value that looks like a verdict gone wrong.
 */
export function readReturned(value: unknown): Returned | undefined {
  if (typeof value === "boolean") return { pass: value, diag: "" };
  if (typeof value !== "object" || value === null) return undefined;
  // jest-extended gives `expect(x)` a matcher named "pass".
  if (isExpectation(value)) return undefined;
  // Own fields only: chai's objects throw when asked for a property that they lack.
  const own = (key: keyof Verdict): unknown =>
    Object.hasOwn(value, key) ? (value as Verdict)[key] : undefined;
  if (own(VERDICT) !== undefined) return { pass: own(VERDICT) === true, diag: String(own("diag")) };
  const [pass, message] = [own("pass"), own("message")];
  if (!Object.hasOwn(value, "pass") && typeof message !== "function") return undefined;

  if (typeof pass !== "boolean") malformed(value, '"pass" must be a boolean');
  if (!["function", "string", "undefined"].includes(typeof message))
    malformed(value, '"message" must be a function');
  const text: unknown = pass ? "" : typeof message === "function" ? message.call(value) : (message ?? "");
  if (typeof text !== "string") malformed(value, `"message" must give a string, not ${showBrief(text)}`);
  return { pass, diag: chomp(stripColor(text)) };
}

/** Throws if a value with no verdict in it cannot be taken for the silence of an assertion that passed. */
export function checkSilence(value: unknown, args: readonly unknown[]): void {
  if (value !== undefined && !value)
    malformed(value, "it must return false to fail, and true or nothing to pass");
  if (args.includes(value)) return;
  if (typeof value === "function") malformed(value, "was that meant to be called?");
  if (types.isGeneratorObject(value)) malformed(value, "a generator's body has not run");
  if (typeof value !== "object" || value === null) return;
  if (isExpectation(value))
    throw complain("malformed", "The assertion returned expect(...), and called no matcher.");
  checkNoRefusal(value);
}

// How validators and other runners say no. It is not a style that we read, but it must not pass for silence.
const VERDICT_KEYS = ["ok", "success", "valid", "isValid", "passed", "result"];

function checkNoRefusal(value: object): void {
  const key = VERDICT_KEYS.find((name) => Object.getOwnPropertyDescriptor(value, name)?.value === false);
  if (key !== undefined) malformed(value, `if "${key}" is its verdict, return that, or else return nothing`);
  if (!Array.isArray(value)) return;
  if (value.some(types.isPromise)) malformed(value, "nothing awaits those promises");
  if (value.includes(false) && value.every((item) => typeof item === "boolean"))
    malformed(value, "if those are verdicts, return one for all, as every() does");
}

/** Whether this is what chai's `expect` or `should` gives, and so fails only by throwing or rejecting. */
export function isChain(value: unknown): boolean {
  return isReference(value) && CHAIN_FIELDS.some((field) => Object.hasOwn(value, field));
}

function isExpectation(value: object): boolean {
  return (
    EXPECTATION_FIELDS.some((field) => Object.hasOwn(value, field)) || EXPECTATION_TAGS.includes(tagOf(value))
  );
}

function malformed(value: unknown, why: string): never {
  throw complain(
    "malformed",
    `The assertion returned ${showBrief(value)}: ${why}${why.endsWith("?") ? "" : "."}`,
  );
}
