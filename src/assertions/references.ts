import { type Check, failed, gotAndExpected, PASSED } from "../text/check.js";
import { isReference, tagOf } from "../text/kind.js";
import { showBounded } from "../text/show-bounded.js";
import { refuse } from "../text/usage.js";
import { checkProblems } from "./members.js";
import { defineCheck } from "./define-check.js";

/**
 * Passes if `thing` is an object or a function and, if given, of this kind: "Array", "Object", "Map" ...
 *
 * A kind is the name that `Object.prototype.toString` gives, in upper or lower case. Every function is a
 * "Function". Perl's "HASH" and "CODE" work too.
 */
export const refOk = defineCheck(
  "refOk(thing, kind?, name?)",
  (ctx, thing: unknown, kind?: string, name?: string): boolean => {
    const { pass, diag } = checkRef(thing, kind);
    return ctx.ok(pass, name, diag);
  },
);

/** Passes if `got` and `expected` are one and the same object or function. */
export const refIs = defineCheck(
  "refIs(got, expected, name?)",
  (ctx, got: unknown, expected: unknown, name?: string): boolean => {
    const { pass, diag } = checkRefIs(got, expected);
    return ctx.ok(pass, name, diag);
  },
);

/** Passes if `got` and `unwanted` are objects or functions, and not the same one. */
export const refIsNot = defineCheck(
  "refIsNot(got, unwanted, name?)",
  (ctx, got: unknown, unwanted: unknown, name?: string): boolean => {
    const { pass, diag } = checkRefIs(got, unwanted, false);
    return ctx.ok(pass, name, diag);
  },
);

const PERL_KINDS = new Map([
  ["hash", "object"],
  ["code", "function"],
]);
const NOT_A_REFERENCE = ["is not an object or a function"];

/** The check behind {@link refOk}. */
function checkRef(thing: unknown, kind: unknown): Check {
  if (kind !== undefined && (typeof kind !== "string" || kind === "")) {
    refuse("The kind given to refOk", 'a name such as "Array"', kind);
  }
  if (!isReference(thing)) return checkProblems(thing, NOT_A_REFERENCE);
  if (kind === undefined) return PASSED;
  const wanted = PERL_KINDS.get(kind.toLowerCase()) ?? kind.toLowerCase();
  const found = kindOf(thing);
  return checkProblems(thing, found.toLowerCase() === wanted ? [] : [`is of the kind ${found}, not ${kind}`]);
}

/** The check behind {@link refIs} and, when the same one is not `wanted`, {@link refIsNot}. */
function checkRefIs(got: unknown, other: unknown, wanted = true): Check {
  for (const value of [got, other]) if (!isReference(value)) return checkProblems(value, NOT_A_REFERENCE);
  if ((got === other) === wanted) return PASSED;
  return failed(() =>
    wanted
      ? `${gotAndExpected(showBounded(got), showBounded(other))}\n    They are two references, not one.`
      : gotAndExpected(showBounded(got), "any other reference"),
  );
}

function kindOf(thing: object): string {
  try {
    return typeof thing === "function" ? "Function" : tagOf(thing);
  } catch {
    return "(unreadable)";
  }
}
