import { types } from "node:util";
import { compareResult } from "../../capture/compare.js";
import type { ExpectedResult } from "../../capture/expected.js";
import type { TestResult } from "../../capture/results.js";
import { comparisonOf } from "../../core/events.js";
import { type FormCall, messageOf } from "./call-form.js";
import type { Row } from "./rows.js";

/** How a call's result differs from the `diag`, `actual` and `expected` of its case. */
export function wrongFields({ diag, values }: Row, { text, outcome, message }: FormCall): string[] {
  const { place, kind } = outcome;
  const carried = { actualOk: kind === "pass", ...(place && comparisonOf(place)) };
  const compare = (said: string, fields: ExpectedResult): string[] => {
    const result = { ...carried, diag: said };
    return compareResult(result as TestResult, fields).map((difference) => difference.text);
  };
  const differences = compare("", values);
  if (diag !== undefined) {
    // A text or a RegExp may leave out the tags, and the result's name.
    const parts =
      typeof diag === "string" || types.isRegExp(diag) ? [messageOf(outcome), outcome.message] : [];
    if (parts.every((part) => compare(part, { diag }).length > 0))
      differences.unshift(...compare(message, { diag }));
  }
  return differences.length === 0 ? [] : [`${text} gave the right verdict, but:`, ...differences];
}
