import type { ResultDetails } from "../../core/ledger.js";
import type { Output } from "../../core/tap-settings.js";
import type { HubContext } from "../../core/context.js";
import type { Diag } from "../../core/verdict.js";
import type { Place } from "../../text/frames.js";

/**
 * Proofmark's machinery under the method names of Perl's Test::Builder. Its results blame the caller of the
 * function that calls it. A method that takes an optional value sets it if given, and returns it either way.
 *
 * No method needs `this`.
 */
export interface Builder extends BuilderPlans, BuilderChecks, BuilderOutputs, BuilderHistory {
  /**
   * How many frames above the call of a method the blame goes: 1 at first, and 0 for that call itself.
   * Restore it in a `finally`. It moves the blame of this builder's methods, not that of `is` and the other
   * tools. Inside `defineAssertion` the outermost caller is blamed, whatever the level.
   */
  level(level?: number): number;
  /** The place that a result would blame now, or the one `height` calls further out. */
  caller(height?: number): Place;
}

/** The methods of a {@link Builder} that begin and end a run. */
export interface BuilderPlans {
  /** Declares the number of results, skips them all, or leaves the plan to the end of the script. */
  plan(plan: { tests: number } | { skipAll: string } | "no_plan"): void;
  /** The number of planned results, or 0. Giving one declares the plan. */
  expectedTests(count?: number): number;
  /** Leaves the plan to the end of the script. A second call, or a plan after it, is refused. */
  noPlan(): void;
  /** The number of planned results, `"no_plan"`, or `undefined`. */
  hasPlan(): number | "no_plan" | undefined;
  /** Skips the whole script, subtest or capture, and leaves it. */
  skipAll(why?: string): void;
  /** Declares that all results are in, and optionally how many there should have been. */
  doneTesting(count?: number): void;
  /** Ends the whole run as a failure. */
  bailOut(why?: string): void;
}

/** The methods of a {@link Builder} that report. */
export interface BuilderChecks {
  /** Passes if `value` is truthy. `diag` is shown on failure only. */
  ok(value: unknown, name?: string, diag?: Diag): boolean;
  /**
   * Passes if both are the same text. A value with no text of its own equals only itself. That goes for
   * `null`, `undefined`, arrays and plain objects.
   */
  isEq(got: unknown, expected: unknown, name?: string): boolean;
  /** Passes if they are not the same text. It refuses to compare a promise with anything else. */
  isntEq(got: unknown, unwanted: unknown, name?: string): boolean;
  /**
   * Passes if both are the same number, written as a number, a BigInt or a string. A value that is not a
   * number fails, here and in `isntNum`.
   */
  isNum(got: unknown, expected: unknown, name?: string): boolean;
  /** Passes if they are different numbers. */
  isntNum(got: unknown, unwanted: unknown, name?: string): boolean;
  /**
   * Passes if the text of `got` matches what {@link maybeRegex} makes of `pattern`. Anything that is not a
   * pattern gives a failed result.
   */
  like(got: unknown, pattern: RegExp | string, name?: string): boolean;
  /** Passes if `got` has a text, and that does not match. */
  unlike(got: unknown, pattern: RegExp | string, name?: string): boolean;
  /** The RegExp that a RegExp, `"/pattern/flags"` or `"m,pattern,flags"` stands for, or else `undefined`. */
  maybeRegex(pattern: unknown): RegExp | undefined;
  /** Passes if `got operator expected` holds, for any operator that `cmpOk` knows. */
  cmpOk(got: unknown, operator: string, expected: unknown, name?: string, ...diag: unknown[]): boolean;
  /** Reports one skipped result. Returns `true`. */
  skip(why?: string): true;
  /** Reports one result that is a TODO and was not run. Returns `true`. */
  todoSkip(why?: string): true;
  /** The reason of the TODO in force, if there is one. */
  todo(): string | undefined;
  /** Writes its parts, joined, as a message that a reader should see. Returns `false`. */
  diag(...parts: unknown[]): false;
  /** Writes its parts, joined, as a message for verbose output only. */
  note(...parts: unknown[]): void;
}

/**
 * The methods of a {@link Builder} that say how and where TAP is written. A file that is named is emptied.
 *
 * Two outputs may name the same file. At exit, a named file loses no line, and what a file's stream still
 * holds is written for it. Other streams, such as sockets, are given the last lines but may not get to send
 * them.
 *
 * The settings hold for a run and its subtests. Those made inside a capture or a `testOut` declaration stay
 * there, and the outputs of a declaration cannot be moved. Under a runner `builder` writes no TAP, so they
 * have no effect.
 */
export interface BuilderOutputs {
  /** Whether results are printed with their numbers. */
  useNumbers(on?: boolean): boolean;
  /** Whether the plan is left unprinted. */
  noHeader(on?: boolean): boolean;
  /** Whether the end of the script is left unjudged: no summary, and no exit code. */
  noEnding(on?: boolean): boolean;
  /**
   * 12, or 14 for a version line and YAML diagnostics. It cannot change once a line is written. In TAP 14,
   * diagnostics also go to stderr only under a harness. A block has these keys:
   * - `message`: the tool's diagnostics, without colour, cut at 40,000 characters.
   * - `at`: the blamed `file` and `line`.
   * - `actual`, `expected`: the values, if both are small JSON data. Otherwise both are shown as JavaScript
   *   prints them, cut at 20,000 characters.
   * - `name`, `reason`: the exact text, if it has several lines, control characters, space at an end or a
   *   final `{`. A pass has these too.
   *
   * tap-parser and `parseTap` read all of them back unchanged.
   */
  tapVersion(version?: 12 | 14): 12 | 14;
  /** Where results, plans and notes go: stdout at first. */
  output(to?: Output | string | URL): Output;
  /** Where diagnostics go: stderr at first. */
  failureOutput(to?: Output | string | URL): Output;
  /** Where the diagnostics of a TODO go: stdout at first. */
  todoOutput(to?: Output | string | URL): Output;
}

/**
 * The methods of a {@link Builder} that tell of the results so far.
 *
 * The history holds the results of every tool, compressed to a few bytes each. Each subtest, capture and
 * runner's test has its own.
 */
export interface BuilderHistory {
  /**
   * The number of the last result. Raising it leaves gaps of type `"unknown"`; lowering it forgets details.
   * It can leave a million gaps at most, and it never forgets a failure.
   */
  currentTest(number?: number): number;
  /** For each result, whether it lets the run pass. */
  summary(): boolean[];
  /** For each result, its verdict, name and directive. */
  details(): ResultDetails[];
  /** Whether nothing has failed the run so far. After `doneTesting`, the plan must also be met. */
  isPassing(): boolean;
}

/** The bodies of these methods: each takes the context of its call first. */
export type Bodies<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => infer Returned
    ? (ctx: HubContext, ...args: Args) => Returned
    : never;
};
