import { inspect } from "node:util";

/** One step into a value: a property, or a function that writes any other step, such as `.get('a')`. */
export type Step = PropertyKey | (() => string);

/** The steps from the top. A linked list, so that a step is put in front at no cost. */
export interface Path {
  readonly step: Step;
  readonly rest: Path | undefined;
}

/** Where two values part, and what each holds there. */
export interface Difference {
  readonly got: unknown;
  readonly expected: unknown;
  readonly path?: Path | undefined;
  /** What the two values alone do not say. */
  readonly why?: (() => string) | undefined;
  /** For unordered items: how the first extra one differs from the first missing one. */
  readonly inner?: Difference | undefined;
  /** Set when they could not be compared, and so are known neither to be equal nor to differ. */
  readonly undecided?: boolean | undefined;
}

/** Two values to compare, and the step that led to them. */
export interface Pair {
  readonly got: unknown;
  readonly expected: unknown;
  readonly step?: Step;
  /** For this pair and all inside it. Without one, it has that of its holder. */
  readonly trail?: Trail;
}

/** A part that equal values have in common. */
export interface Part {
  /** Tells it from the other parts of its holder. */
  readonly name: string;
  readonly read: (holder: object) => unknown;
}

/** The prototypes whose getters made up the values that are being compared. */
export type Trail = readonly unknown[];

/**
 * A comparison under way. It yields each pair of parts, and is sent back how they differ. So nothing recurses,
 * and no depth overflows the stack.
 */
export type Comparing<Result = Difference | undefined> = Generator<
  Pair | Later,
  Result,
  Difference | undefined
>;

/** An answer that is still to come. A comparison that yields one is sent what it resolves to. */
export type Later = Promise<Difference | undefined>;

/** The same difference, seen from one step further up. */
export function below(step: Step, { got, expected, path, why, inner, undecided }: Difference): Difference {
  return { got, expected, path: { step, rest: path }, why, inner, undecided };
}

/** Stands in a report where there is no value to print. */
export function placeholder(text: string): object {
  return { [inspect.custom]: () => text };
}

/** Stands for a property or an entry that is not there. */
export const ABSENT = placeholder("does not exist");
