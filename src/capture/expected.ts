import { types } from "node:util";
import { matcherOf, type Pattern } from "../assertions/deep/pattern.js";
import { hasMethods } from "../text/kind.js";
import { checkNotEmpty } from "../text/pattern.js";
import { checkKeys, refuse, UsageError } from "../text/usage.js";
import type { TestResult } from "./results.js";

/** An asymmetric matcher of Jest, Vitest or Jasmine, such as `expect.stringContaining("odd")`. */
export interface AsymmetricMatcher {
  asymmetricMatch(got: never, ...more: never[]): unknown;
}

/** What one field must be: that value, text that a RegExp matches, or whatever a predicate or a pattern accepts. */
export type ExpectedField<Value> = Value | RegExp | ((got: Value) => unknown) | AsymmetricMatcher | Pattern;

/**
 * What a result must be. A field that is left out is not compared.
 *
 * An expectation that could not fail is a `UsageError`: `{}`, an empty list, an unknown key, an `async`
 * predicate, an empty RegExp, or a field that is `undefined`, as a misspelt property would be.
 */
export interface ExpectedResult {
  ok?: ExpectedField<boolean>;
  actualOk?: ExpectedField<boolean>;
  /**
   * `true` expects that the assertion would not judge its arguments. A refusal is no failure. An expectation
   * with neither this nor `diag` never matches a refusal.
   */
  refused?: boolean;
  name?: ExpectedField<string>;
  type?: ExpectedField<TestResult["type"]>;
  reason?: ExpectedField<string>;
  /** One final newline is ignored. */
  diag?: ExpectedField<string>;
  /**
   * `checkTest` expects 1 unless told otherwise, and `null` skips the comparison. There is no default for
   * another library's assertion, or where the stack cannot show the depth, as in a timer or a `then`. Nor is
   * there one when the callback is itself the assertion, whose place is then the `checkTest` call.
   */
  depth?: ExpectedField<number | null>;
  /** A path, absolute or from the working directory, or a `file:` URL such as `import.meta.url`. */
  file?: ExpectedField<string>;
  line?: ExpectedField<number>;
  /**
   * The value that the assertion judged, compared as `cmpDeeply` does. A pass has it from tape, QUnit,
   * node-tap, `ctx.ok`, and a matcher function that is itself given to `adapt`. A library that fails by
   * throwing gives it only on a failure.
   */
  actual?: unknown;
  /** The value that it wanted. */
  expected?: unknown;
  /** The results inside a subtest: a list of expectations, or a predicate. */
  subtests?: readonly ExpectedResult[] | ((got: TestResult[] | undefined) => unknown);
}

const TYPES: unknown[] = ["", "skip", "todo", "todo_skip", "unknown"];

type Rule = [description: string, holds: (value: unknown) => boolean];
const BOOLEAN: Rule = ["a boolean", (value) => typeof value === "boolean"];
const STRING: Rule = ["a string", (value) => typeof value === "string"];
const VALUE: Rule = ["a value other than undefined", (value) => value !== undefined];
const RULES: Record<keyof ExpectedResult, Rule> = {
  ok: BOOLEAN,
  actualOk: BOOLEAN,
  refused: BOOLEAN,
  name: STRING,
  type: ['"", "skip", "todo", "todo_skip", "unknown"', (value) => TYPES.includes(value)],
  reason: STRING,
  diag: STRING,
  depth: ["a whole number, null", (value) => value === null || Number.isInteger(value)],
  file: STRING,
  line: ["a whole number", Number.isInteger],
  subtests: ["a list", Array.isArray],
  actual: VALUE,
  expected: VALUE,
};

/** The fields of a result, in the order of a report. */
export const FIELDS = Object.keys(RULES) as (keyof ExpectedResult)[];

/** Whether this is an {@link AsymmetricMatcher}. */
export function isAsymmetric(value: unknown): value is AsymmetricMatcher {
  return (
    typeof value === "object" &&
    value !== null &&
    "asymmetricMatch" in value &&
    hasMethods(value, ["asymmetricMatch"])
  );
}

/** Refuses an expectation that is misspelt, or that would hold for any result. */
export function checkExpected(expected: ExpectedResult, subject = "The expected result"): void {
  checkKeys(subject, expected, FIELDS);
  const fields = Object.entries(expected) as [keyof ExpectedResult, unknown][];
  for (const [field, value] of fields) {
    const [description, holds] = RULES[field];
    if (field === "refused" && !holds(value)) refuse('The expected "refused"', description, value);
    if (holds(value) || typeof value === "function") continue;
    if (field === "subtests") refuse('The expected "subtests"', "a list or a predicate", value);
    if (isAsymmetric(value) || matcherOf(value)) continue;
    // `undefined` too: it is what a misspelt variable or property holds.
    if (!types.isRegExp(value))
      refuse(`The expected "${field}"`, `${description}, a RegExp or a predicate`, value);
    checkNotEmpty(`The expected "${field}"`, value);
  }
  if (fields.every(([field, value]) => field === "depth" && value === null)) {
    throw new UsageError(`${subject} compares nothing, so any result would do. Give at least "ok".`);
  }
  if (Array.isArray(expected.subtests)) checkEach(expected.subtests, "Expected subtest result");
}

/** {@link checkExpected} for a list, which must not be empty. */
export function checkExpectedList(expected: readonly ExpectedResult[]): void {
  if (!Array.isArray(expected)) refuse("The expected results", "a list", expected);
  if (expected.length === 0) {
    throw new UsageError(
      "The list of expected results is empty. To show that a tool reports nothing, use runTests.",
    );
  }
  checkEach(expected, "Expected result");
}

function checkEach(list: readonly ExpectedResult[], subject: string): void {
  for (const [index, expected] of list.entries()) checkExpected(expected, `${subject} ${index + 1}`);
}
