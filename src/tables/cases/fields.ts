import { compareResult } from "../../capture/compare.js";
import type { ExpectedResult } from "../../capture/expected.js";
import type { TestResult } from "../../capture/results.js";
import { type FormCall, messageOf } from "./call-form.js";
import type { Row } from "./rows.js";

/** How a call's result differs from the `diag`, `actual` and `expected` of its case. */
export function wrongFields({ diag, values }: Row, { text, outcome, message }: FormCall): string[] {
  const compare = (said: string, fields: ExpectedResult): string[] => {
    const result = { diag: said, actual: outcome.actual, expected: outcome.expected };
    return compareResult(result as unknown as TestResult, fields).map((difference) => difference.text);
  };
  const differences = compare("", values);
  if (diag !== undefined) {
    // A text or a pattern may leave out the tags, and the result's name.
    const parts = typeof diag === "function" ? [] : [messageOf(outcome), outcome.message];
    if (parts.every((part) => compare(part, { diag }).length > 0))
      differences.unshift(...compare(message, { diag }));
  }
  return differences.length === 0 ? [] : [`${text} gave the right verdict, but:`, ...differences];
}
