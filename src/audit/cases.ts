import { types } from "node:util";
import { checkExpected, type ExpectedField } from "../capture/expected.js";
import { tagOf } from "../text/kind.js";
import { checkKeys, refuse } from "../text/usage.js";

// TypeScript types `const cases = [[2], [4]]` as lists of any length. A list that is written in place is a tuple,
// which has the key 0, so it is still checked position by position.
type ListOfAnyLength<Args extends readonly unknown[]> = readonly Args[number][] & { readonly 0?: never };
// The same as NoInfer, which TypeScript before 5.4 lacks.
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];
type ArgumentList<Args extends readonly unknown[]> = Readonly<Args> | NotInferred<ListOfAnyLength<Args>>;

/** An argument list, or a function that makes a fresh one for each call. */
export type AuditArgs<Args extends readonly unknown[] = readonly unknown[]> =
  ArgumentList<Args> | (() => ArgumentList<Args> | PromiseLike<ArgumentList<Args>>);

/** One example. `diag` is the message expected of the form that fails, and `name` labels it in the report. */
export type AuditCase<Args extends readonly unknown[] = readonly unknown[]> =
  | AuditArgs<Args>
  | { args: AuditArgs<Args>; diag?: ExpectedField<string> | undefined; name?: string | undefined };

/** A case that has been checked, whichever way it was written. */
export interface Case {
  /** Its place in the spec, and its name if it has one: `fails[1], below`. */
  label: string;
  name?: string | undefined;
  args: readonly unknown[] | (() => unknown);
  diag?: ExpectedField<string> | undefined;
}

/** Checks a list of cases, which must not be empty. `owner` and `key` name it: "The audit's", "passes". */
export function readCases(owner: string, key: string, cases: unknown): Case[] {
  if (!Array.isArray(cases) || cases.length === 0)
    refuse(`${owner} "${key}"`, "a list of at least one case, such as [[1, 2]]", cases);
  return Array.from(cases, (given, index) => readCase(`${key}[${index}]`, given));
}

/** The arguments of a case: the user's own, or fresh ones from its function. */
export async function argsOf({ args, label }: Case): Promise<unknown[]> {
  const list: unknown = typeof args === "function" ? await args() : args;
  if (!Array.isArray(list)) refuse(`What the function of ${label} returns`, "an argument list", list);
  // The audit may put another value in a promise's place, and then nobody else would handle its rejection.
  for (const arg of list) if (types.isPromise(arg)) arg.catch(() => undefined);
  return Array.from(list as unknown[]);
}

function readCase(label: string, given: unknown): Case {
  if (isArgs(given)) return { label, args: given };
  if (tagOf(given) !== "Object")
    refuse(`The case ${label}`, "an argument list, { args, diag?, name? } or a function", given);
  checkKeys(`The case ${label}`, given, ["args", "diag", "name"]);
  const fields = given as { args?: unknown; diag?: ExpectedField<string>; name?: unknown };
  const { args, diag, name } = fields;
  if (!isArgs(args)) refuse(`The "args" of ${label}`, "a list, or a function that makes one", args);
  if ("diag" in fields) checkExpected({ diag });
  if (name !== undefined && typeof name !== "string") refuse(`The "name" of ${label}`, "a string", name);
  return { label: name === undefined ? label : `${label}, ${name}`, name, args, diag };
}

function isArgs(value: unknown): value is Case["args"] {
  return Array.isArray(value) || typeof value === "function";
}
