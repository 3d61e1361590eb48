/** A verdict that has not been reported, so that many can be folded into one result. */
export interface Check {
  readonly pass: boolean;
  /** Explains a failure. It is a function because most checks pass, and printing values is slow. */
  readonly diag: () => string;
}

/** The check that passed. */
export const PASSED: Check = { pass: true, diag: () => "" };

/** A check that failed, for this reason. */
export function failed(diag: () => string): Check {
  return { pass: false, diag };
}

/** Two printed values, under one another as Test::More lays them out. */
export function gotAndExpected(got: string, expected: string, margin = "    "): string {
  return `${labelled(`${margin}     got: `, got)}\n${labelled(`${margin}expected: `, expected)}`;
}

/** A text after a label, with its further lines aligned under its first. */
export function labelled(label: string, text: string): string {
  return label + text.replaceAll("\n", `\n${" ".repeat(label.length)}`);
}
