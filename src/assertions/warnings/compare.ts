import { type Check, failed, PASSED } from "../../text/check.js";
import { diffTexts } from "../../text/diff.js";
import { showPlace } from "../../text/frames.js";
import { indent } from "../../text/pattern.js";
import { plural } from "../../text/show.js";
import type { Warning } from "./catch.js";
import { type Expectation, quote, TEXT_WIDTH } from "./expected.js";

const LISTED = 10;

/** Passes if the warnings are those expected, in number and order. A failure lists both. */
export function checkWarnings(found: readonly Warning[], expected: readonly Expectation[]): Check {
  const unmet = expected.findIndex(({ matches }, index) => !found[index] || !matches(found[index]));
  if (unmet === -1 && found.length === expected.length) return PASSED;
  const first = unmet === -1 ? expected.length : unmet;
  const problem = unmet === -1 ? "was not expected" : first < found.length ? "differs" : "did not come";
  return failed(() =>
    [
      `    Warning ${first + 1} ${problem}.`,
      ...list("found", found.map(describe), first),
      ...list(
        "expected",
        expected.map(({ description }) => description),
        first,
      ),
      ...diffIfLong(expected[first]?.text, found[first]?.text),
    ].join("\n"),
  );
}

function describe(warning: Warning): string {
  const { text, source, categories } = warning;
  const category = categories.length > 0 ? ` (${categories.join(", ")})` : "";
  return `${quote(text)} from ${source}${category} at ${showPlace(warning)}`;
}

// The lists cut long texts short, perhaps before they differ.
function diffIfLong(expected: string | undefined, got: string | undefined): string[] {
  if (expected === undefined || got === undefined || expected === got) return [];
  return Math.max(expected.length, got.length) > TEXT_WIDTH ? [indent(diffTexts(expected, got), "    ")] : [];
}

// Of a long list, the part round the first problem.
function list(verb: string, items: readonly string[], focus: number): string[] {
  if (items.length === 0) return [`    ${verb} no warning`];
  const start = Math.max(0, Math.min(focus - LISTED / 2, items.length - LISTED));
  const rows = items.slice(start, start + LISTED).map((item, row) => `${start + row + 1}. ${item}`);
  if (start > 0) rows.unshift("...");
  if (start + LISTED < items.length) rows.push("...");
  return [`    ${verb} ${plural(items.length, "warning")}:`, ...rows.map((row) => `      ${row}`)];
}
