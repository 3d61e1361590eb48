import { clip, firstDifference } from "./diff.js";
import { showBounded } from "./show-bounded.js";
import { show } from "./show.js";

/** Two unequal values as a report prints them. */
interface Contrast {
  got: string;
  expected: string;
  /** Says where they differ, when looking at them would not tell. */
  notes: string[];
}

const LONG = 200;
const EXCERPT = 60;

/** Prints two values that are not the same, so that the reader can tell them apart. */
export function contrast(got: unknown, expected: unknown): Contrast {
  if (typeof got === "string" && typeof expected === "string") return contrastTexts(got, expected);
  const shown: Contrast = { got: showBounded(got), expected: showBounded(expected), notes: [] };
  if (shown.got === shown.expected && !Object.is(got, expected)) {
    shown.notes.push(`They print alike, but are two different ${typeof got}s.`);
  }
  return shown;
}

/** The line and column at which two unequal texts part, and the character that each has there. */
export function whereTextsDiffer(got: string, expected: string): string {
  let index = firstDifference(got, expected);
  // The halves of a surrogate pair are one character.
  if ([got, expected].some((text) => (text.codePointAt(index - 1) ?? 0) > 0xffff)) index--;
  const lines = got.slice(0, index).split("\n");
  const place = `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
  return `The texts first differ at ${place}: got ${character(got, index)}, expected ${character(expected, index)}.`;
}

function contrastTexts(got: string, expected: string): Contrast {
  const index = firstDifference(got, expected);
  const long = [got, expected].some((text) => text.length > LONG || text.split("\n").length > 20);
  const hardToSee = long || /[^\0-~]/.test(got.charAt(index) + expected.charAt(index));
  const print = (text: string): string =>
    long ? show(clip(text, index, EXCERPT), { breakLength: Infinity }) : show(text);
  return {
    got: print(got),
    expected: print(expected),
    notes: hardToSee && got !== expected ? [whereTextsDiffer(got, expected)] : [],
  };
}

function character(text: string, index: number): string {
  const code = text.codePointAt(index);
  if (code === undefined) return "the end of the text";
  const shown = show(String.fromCodePoint(code));
  return code < 127 ? shown : `${shown} (U+${code.toString(16).toUpperCase().padStart(4, "0")})`;
}
