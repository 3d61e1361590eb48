import type { AuditArgs } from "../audit/cases.js";
import type { AuditRule } from "../audit/finding.js";
import type { AuditSpec } from "../audit/spec.js";
import type { ExpectedField } from "../capture/expected.js";

/**
 * One row of a table: an argument list, a function that makes a fresh one for each call, or those with more.
 *
 * Pass spies, iterators and anything else that holds state through a function, which may be asynchronous. If
 * the assertion changes the arguments in a list, the change is undone after the call, and the audit
 * reports it.
 *
 * Two cases cannot have the same arguments, and two cases of one list cannot have the same name. Equal
 * objects count as the same arguments only within one list, and only if neither case has a name.
 */
export type TableCase<Args extends readonly unknown[] = readonly unknown[]> =
  | AuditArgs<Args>
  | {
      args: AuditArgs<Args>;
      /**
       * The name of its test. By default that shows the arguments, or the case's number if `args` is a
       * function.
       */
      name?: string;
      /**
       * The message of the form that fails, or of both refusals. In tape and QUnit, the message is the
       * result's name and then its diagnostics, and a text or a RegExp may also match the diagnostics alone.
       */
      diag?: ExpectedField<string>;
      /**
       * The `actual` of the form that fails. If no form fails, it is that of the pass, where there is one.
       */
      actual?: unknown;
      /** The `expected` of that same result. */
      expected?: unknown;
    };

/** A runner's `test` or `it`. */
export type TestFunction = (name: string, body: () => Promise<void>) => unknown;

/** The `expect` of Jest, Vitest, Playwright or Bun. */
export interface Expect {
  (received: never): unknown;
  extend(matchers: never): unknown;
}

/** What a table returns: in a plain script a promise of whether all held, and under a runner nothing. */
export type TableRun = Promise<boolean> | undefined;

// The same as NoInfer, which TypeScript before 5.4 lacks.
type NotInferred<Type> = [Type][Type extends unknown ? 0 : never];
type Rest<Args extends readonly unknown[]> = Args extends readonly [unknown?, ...infer Others] ? Others : [];

interface Cases<Args extends readonly unknown[]> {
  /** Cases that must pass, and fail when negated. */
  passes?: readonly TableCase<Args>[] | undefined;
  /** Cases that must fail, and pass when negated. */
  fails?: readonly TableCase<Args>[] | undefined;
  /** Cases that both forms must refuse to judge. Their arguments may have any type. */
  refuses?: readonly TableCase[] | undefined;
}

interface Subject<First, Received> {
  /**
   * Builds the first argument from a case's first, afresh for each call. What it returns is not awaited. If
   * it throws, the case fails, even in `refuses`. In TypeScript it takes a string, unless its parameter has
   * another type.
   */
  subject: (first: First) => Received;
}

interface NoSubject {
  subject?: undefined;
}

// In a `const`, TypeScript widens each word to `string`. A wrong one is still refused when the table is called.
type Widened<Word> = Word | (string & {});

interface Options<Args extends readonly unknown[]> extends Omit<
  AuditSpec<Args>,
  "assert" | "negated" | "passes" | "fails" | "skip" | "returns"
> {
  /** Rules of the audit to turn off. */
  skip?: readonly Widened<AuditRule>[] | undefined;
  /**
   * Records each failure's and each refusal's message. A path names the file to record them in. Two tables
   * with one name in one test file need a path each.
   *
   * Under Playwright, the name of a snapshot file includes the platform, unless `snapshotPathTemplate` says
   * otherwise. node:test gets a record instead of snapshots, because it has none on Node 20.
   */
  snapshot?: boolean | string | undefined;
  /**
   * Keeps the colours in messages, as tags such as `<red>`. Bold, dim and other styles are dropped. A `diag`
   * that is a text or a RegExp may have the tags or leave them out.
   *
   * Colour is switched on during each call: in a matcher's `this.utils`, in the `jest-matcher-utils`, `chalk`
   * and `picocolors` that the test file would import, and through `FORCE_COLOR`. For any other source of
   * colour, set `FORCE_COLOR=1` for the whole run.
   */
  color?: boolean | undefined;
  /**
   * `false` leaves out the test that runs the audit. The audit starts from `passes` and `fails`. If one of
   * those cases has had a wrong verdict, the audit does not run, and its test fails with one line.
   */
  audit?: boolean | undefined;
  /** The runner's `test`, where that is not a global. */
  test?: TestFunction | undefined;
  /** The runner's `expect`, where that is not a global. */
  expect?: Expect | undefined;
}

/**
 * What {@link testMatcher} takes. `Args` are the matcher's parameters, and `First` is what `subject` takes.
 *
 * Each case is checked against `Args`, position by position. A table in a `const` compiles too, but
 * TypeScript keeps its positions only if it is `as const` or has a type.
 */
export type MatcherTable<Args extends readonly unknown[] = unknown[], First = string> = (
  | (Cases<[NotInferred<First>, ...Rest<Args>]> & Subject<First, Args[0]>)
  // Last, since TypeScript explains an error by the last member that fits about as well.
  | (Cases<Args> & NoSubject)
) &
  Options<Args> & {
    /**
     * `false` leaves out the check that the matcher gives the same verdict when it is used asymmetrically.
     * That check tries both `expect.toBeWithin(...)` and `expect.not.toBeWithin(...)`. It is always left out
     * for an asynchronous matcher, and where `expect` has no such form.
     */
    asymmetric?: boolean | undefined;
  };

/** What {@link testAssertion} takes. `Args` are the parameters of `assert`, and `First` is what `subject` takes. */
export type AssertionTable<Args extends readonly unknown[] = unknown[], First = string> = AssertionTableOf<
  Args,
  First,
  Args[0],
  Rest<Args>
>;

/** An {@link AssertionTable} in which `assert` can take the type of its first parameter from `subject`. */
export type AssertionTableOf<
  Args extends readonly unknown[],
  First,
  Made,
  Others extends readonly unknown[],
> =
  | (Cases<[NotInferred<First>, ...Others]> & Subject<First, Made> & Assertion<[Made, ...Others]>)
  | (Cases<Args> & NoSubject & Assertion<Args>);

interface Assertion<Args extends readonly unknown[]>
  extends Options<Args>, Pick<AuditSpec<Args>, "assert" | "negated"> {
  /** `"data"` says that what the assertion returns is no verdict, as for `adapt`. Then only a throw says no. */
  returns?: Widened<"data"> | undefined;
  /** The name of each result that has none of its own, as for `adapt`. It is the first line of a message. */
  name?: string | undefined;
}

/** A {@link MatcherTable} whose cases are checked against `Args`, and never widen them. */
export type MatcherTableOf<Args extends readonly unknown[], First> = MatcherTable<NotInferred<Args>, First>;
