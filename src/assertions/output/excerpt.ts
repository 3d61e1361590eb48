import { clip } from "../../text/diff.js";
import { differOnlyInSpace, escapeAll, escapeSpace } from "../../text/space.js";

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

/** A line with its control characters, but for tabs, as escapes: a colour code or a CR would hide the difference. */
export function printable(line: string): string {
  return line.replace(/(?!\t)\p{Cc}/gu, escapeAll);
}

/** A line of a diff. Its white space is escaped only where that is all that tells it from the opposite line. */
export function printableInDiff(line: string, opposite?: string): string {
  return opposite !== undefined && differOnlyInSpace(line, opposite) ? escapeSpace(line) : printable(line);
}
