import { types } from "node:util";
import { type Check, failed, gotAndExpected, labelled, PASSED } from "../text/check.js";
import { type Class, isInstance } from "../text/class.js";
import { contrast } from "../text/contrast.js";
import { matchesInAnyColor, regexMatches, toRegex } from "../text/pattern.js";
import { shared } from "../platform/shared.js";
import { showBounded, showInline } from "../text/show-bounded.js";
import { showError } from "../text/show-error.js";
import { checkFunction, isOwnError, refuse, UsageError } from "../text/usage.js";

type Operator = (got: never, expected: never) => unknown;

/** Applies an operator from the table. An unknown operator is refused, and one that throws has failed. */
export function checkOperator(got: unknown, operator: string, expected: unknown): Check {
  const apply = operators.get(operator) ?? refuse("The operator", `one of ${known()}`, operator);
  const unawaited = types.isPromise(got) !== types.isPromise(expected);
  if (
    unawaited &&
    operator in BUILT_IN &&
    operator !== "instanceof" &&
    (operator !== "in" || types.isPromise(got))
  ) {
    throw new UsageError(`The operator ${operator} was given a promise. Await it first.`);
  }
  let answer: unknown;
  try {
    answer = apply(got as never, expected as never);
  } catch (error) {
    if (isOwnError(error)) throw error;
    return failed(
      () => `${operands(got, operator, expected)}\n${labelled("    ", `threw ${showError(error)}`)}`,
    );
  }
  if (typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then === "function") {
    throw new UsageError(`The operator ${operator} gave a promise, which is always truthy.`);
  }
  return answer ? PASSED : failed(() => explain(got, operator, expected));
}

/**
 * Teaches `cmpOk` a new operator, which holds when `test` returns a truthy value. Returns its remover.
 *
 * The operator holds for the whole process. `test` must be synchronous, and a name that is taken cannot be
 * given another meaning.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- lets a test type its parameters
export function defineOperator<Got, Expected>(
  name: string,
  test: (got: Got, expected: Expected) => unknown,
): () => void {
  if (typeof name !== "string" || !/^\S+$/.test(name)) refuse("An operator's name", "a word or a sign", name);
  checkFunction(`The test of the operator ${name}`, test);
  if ((operators.get(name) ?? test) !== test)
    throw new UsageError(`The operator ${name} is already defined.`);
  operators.set(name, test);
  return () => {
    if (operators.get(name) === test) operators.delete(name);
  };
}

// The operands are typed as numbers only to satisfy the compiler: JavaScript's own coercion applies.
const BUILT_IN: Record<string, (got: number, expected: number) => unknown> = {
  "===": (got, expected) => got === expected,
  "!==": (got, expected) => got !== expected,
  "==": (got, expected) => got == expected,
  "!=": (got, expected) => got != expected,
  "<": (got, expected) => got < expected,
  "<=": (got, expected) => ordered(got) <= ordered(expected),
  ">": (got, expected) => got > expected,
  ">=": (got, expected) => ordered(got) >= ordered(expected),
  "&&": (got, expected) => got && expected,
  "||": (got, expected) => got || expected,
  "??": (got, expected) => got ?? expected,
  "&": (got, expected) => got & expected,
  "|": (got, expected) => got | expected,
  "^": (got, expected) => got ^ expected,
  in: (got, expected: unknown) => got in (expected as object),
  instanceof: (got: unknown, expected: unknown) =>
    got instanceof (expected as Class) || isInstance(got, expected as Class),
  eq: (got, expected) => text(got) === text(expected),
  ne: (got, expected) => text(got) !== text(expected),
  lt: (got, expected) => text(got) < text(expected),
  le: (got, expected) => text(got) <= text(expected),
  gt: (got, expected) => text(got) > text(expected),
  ge: (got, expected) => text(got) >= text(expected),
  "=~": (got, expected) => regexMatches(toRegex(expected), text(got)),
  "!~": (got, expected) => !matchesInAnyColor(toRegex(expected), text(got)),
};

const operators = shared("operators", () => new Map<string, Operator>(Object.entries(BUILT_IN)));

function known(): string {
  return [...operators.keys()].join(" ");
}

// Any two plain objects would be `eq`, since both read "[object Object]".
function text(value: unknown): string {
  const written = String(value);
  if (value === undefined || value === null || (typeof value === "object" && written.includes("[object "))) {
    throw new TypeError(`${showInline(value)} has no text to compare`);
  }
  return written;
}

// Any two plain objects would be `<=` and `>=`, for the same reason.
function ordered(value: number): number {
  const given: unknown = value;
  if (typeof given === "object" && given !== null && typeof given.valueOf() === "object") text(given);
  return value;
}

function explain(got: unknown, operator: string, expected: unknown): string {
  if (["!==", "!=", "ne"].includes(operator)) return gotAndExpected(showBounded(got), "anything else");
  if (!["===", "==", "eq"].includes(operator)) return operands(got, operator, expected);
  const shown = contrast(got, expected);
  return [gotAndExpected(shown.got, shown.expected), ...shown.notes].join("\n    ");
}

function operands(got: unknown, operator: string, expected: unknown): string {
  return `    ${showInline(got)}\n        ${operator}\n    ${showInline(expected)}`;
}
