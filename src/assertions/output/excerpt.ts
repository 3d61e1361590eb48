import { clip } from "../../text/diff.js";
import { escapeAll } from "../../text/space.js";

const LINES_SHOWN = 20;
const LINES_BEFORE = 5;

/** The lines of a text around `focus`, with their numbers. */
export function excerpt(lines: readonly string[], focus: number): string[] {
  if (lines.length === 0) return ["The text is empty."];
  const start = Math.max(0, Math.min(focus - LINES_BEFORE, lines.length - LINES_SHOWN));
  const shown = lines.slice(start, start + LINES_SHOWN);
  const end = start + shown.length;
  return [
    shown.length === lines.length ? "The text:" : `Lines ${start + 1} to ${end} of ${lines.length}:`,
    ...shown.map((line, index) => {
      const number = String(start + index + 1).padStart(String(end).length);
      return `  ${number} |${line === "" ? "" : ` ${printable(clip(line))}`}`;
    }),
  ];
}

/** A line with its control characters as escapes: a colour code or a carriage return would hide the difference. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, escapeAll);
}
