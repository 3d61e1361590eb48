import type { AuditArgs } from "../audit/cases.js";
import type { AuditSpec } from "../audit/spec.js";
import type { ExpectedField } from "../capture/expected.js";

/** One row of a table: an argument list, a function that makes a fresh one for each call, or those with more. */
export type TableCase<Args extends readonly unknown[] = readonly unknown[]> =
  | AuditArgs<Args>
  | {
      args: AuditArgs<Args>;
      /** The name of its test. By default that is made from the arguments. */
      name?: string;
      /** The message of the form that fails, or of the refusal. */
      diag?: ExpectedField<string>;
      /** The `actual` that the result carries. */
      actual?: unknown;
      /** The `expected` that the result carries. */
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
  /** Builds the first argument from a case's first, afresh for each call. */
  subject: (first: First) => Received;
}

// Where `subject` does not say what it takes, it is typed for strings.
type Rows<Args extends readonly unknown[], First> =
  | (Cases<Args> & { subject?: undefined })
  | (Cases<[NotInferred<First>, ...Rest<Args>]> & Subject<First, NotInferred<Args>[0]>);

interface Options<Args extends readonly unknown[]> extends Omit<
  AuditSpec<Args>,
  "assert" | "negated" | "passes" | "fails"
> {
  /** Records each failure's and each refusal's message. A path names the file to record them in. */
  snapshot?: boolean | string | undefined;
  /** Keeps the colours in messages, as tags such as `<red>`. */
  color?: boolean | undefined;
  /** `false` leaves out the test that runs the audit. */
  audit?: boolean | undefined;
  /** The runner's `test`, where that is not a global. */
  test?: TestFunction | undefined;
  /** The runner's `expect`, where that is not a global. */
  expect?: Expect | undefined;
}

/** What {@link testMatcher} takes. `Args` are the matcher's parameters, and `First` is what `subject` takes. */
export type MatcherTable<Args extends readonly unknown[] = unknown[], First = string> = Rows<Args, First> &
  Options<Args> & {
    /** `false` leaves out the check that the matcher gives the same verdict when it is used asymmetrically. */
    asymmetric?: boolean | undefined;
  };

/** What {@link testAssertion} takes. `Args` are the parameters of `assert`, and `First` is what `subject` takes. */
export type AssertionTable<Args extends readonly unknown[] = unknown[], First = string> = Rows<Args, First> &
  Options<Args> &
  Pick<AuditSpec<Args>, "assert" | "negated">;

/** A table whose cases are checked against `Args`, and never widen them. */
export type TableOf<Args extends readonly unknown[], First> = MatcherTable<NotInferred<Args>, First>;
