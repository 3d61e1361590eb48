import { gotAndExpected } from "../text/check.js";
import { clip, diffTexts, firstDifference } from "../text/diff.js";
import { plural, show } from "../text/show.js";
import { differOnlyInSpace, escapeAll, escapeSpace } from "../text/space.js";
import { showsColor, showsSpace } from "./display.js";

// With nothing to align it with, a text is shown nearly whole.
const WIDTH_ALONE = 2000;

/** Two texts that differ: as a diff, or single lines one above the other, each with its length. */
export function textMismatch(got: string, expected: string): string {
  const inSpace = differOnlyInSpace(got, expected);
  const escape = showsSpace() ? escapeAll : inSpace ? escapeSpace : undefined;
  const focus = firstDifference(got, expected);
  const quoted = (text: string): string => quote(text, clip(text, focus), escape);
  const color = showsColor();
  const shown =
    color || `${got}${expected}`.includes("\n")
      ? diffTexts(expected, got, { color, escape })
      : gotAndExpected(quoted(got), quoted(expected), "");
  return inSpace ? `${shown}\nThey differ only in white space.` : shown;
}

/** A value beside the description of what it should have been. */
export function valueMismatch(got: unknown, expected: string): string {
  const escape = showsSpace() ? escapeAll : undefined;
  const shown = typeof got === "string" ? quote(got, clip(got, 0, WIDTH_ALONE), escape) : show(got);
  return gotAndExpected(shown, expected, "");
}

function quote(text: string, part: string, escape: ((text: string) => string) | undefined): string {
  const shown = escape ? `'${escape(part)}'` : show(part).replaceAll("\n  ", "\n");
  return `${shown} (${plural(text.length, "character")})`;
}
