import { type Check, failed, PASSED } from "../text/check.js";
import { whereTextsDiffer } from "../text/contrast.js";
import { diffTexts } from "../text/diff.js";
import { isReference } from "../text/kind.js";
import { fitsIn, showStackless } from "../text/show-bounded.js";
import { asPrinted } from "../text/show.js";
import { escapeSpace } from "../text/space.js";
import { type Difference } from "./deep/difference.js";
import { findDifference } from "./deep/find-difference.js";
import { showDifference } from "./deep/report.js";
import { printable } from "./output/excerpt.js";
import { defineCheck } from "./define-check.js";

/** Passes if two texts or structures are equal, as `is` judges. A failure shows a line diff. */
export const eqOrDiff = defineCheck(
  "eqOrDiff(got, expected, name?)",
  (ctx, got: unknown, expected: unknown, name?: string): boolean => {
    const { pass, diag } = checkEqOrDiff(got, expected);
    return ctx.ok(pass, name, diag);
  },
);

/** The check behind {@link eqOrDiff}. */
function checkEqOrDiff(got: unknown, expected: unknown): Check {
  const difference = findDifference(got, expected);
  if (!difference) return PASSED;
  return failed(() =>
    typeof got === "string" && typeof expected === "string"
      ? `${diffTexts(expected, got, { escape })}\n${whereTextsDiffer(got, expected)}`
      : diffStructures(asPrinted(got, Infinity), asPrinted(expected, Infinity), difference),
  );
}

const MAX_PARTS = 20_000;
const ONE_PART_A_LINE = { compact: false, sorted: true, maxArrayLength: MAX_PARTS };

function diffStructures(got: unknown, expected: unknown, difference: Difference): string {
  const where = showDifference(difference);
  const diffable = (value: unknown): boolean => isReference(value) && fitsIn(value, MAX_PARTS);
  if (!diffable(got) || !diffable(expected)) return where;
  const [gotText, expectedText] = [
    showStackless(got, ONE_PART_A_LINE),
    showStackless(expected, ONE_PART_A_LINE),
  ];
  return gotText === expectedText ? where : `${diffTexts(expectedText, gotText)}\n${where}`;
}

// Spaces can be seen, except at the end of a line.
function escape(line: string, opposite?: string): string {
  if (opposite === undefined) return printable(line);
  return line.replace(/(?! )[\s\p{C}]| (?= *$)/gu, escapeSpace);
}
