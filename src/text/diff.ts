import { paint } from "./color.js";
import { diffLibrary } from "../platform/lazy-modules.js";
import { plural } from "./show.js";

/** One line of a comparison: on both sides, only expected (`-`), or only got (`+`). */
export interface DiffLine {
  mark: " " | "-" | "+";
  text: string;
}

/** How a diff is printed. */
interface DiffStyle {
  color?: boolean;
  /** How many unchanged lines are kept on each side of a change. */
  context?: number;
  /** Rewrites each line, to make its white space visible. A changed line comes with the one opposite it. */
  escape?: ((line: string, opposite?: string) => string) | undefined;
}

interface Printable {
  toString(): string;
}

// Aligning takes time quadratic in the number of edits, so past this the rest is shown as replaced.
const MAX_EDITS = 500;
const CONTEXT = 3;
const MAX_RUN = 20;
const MAX_LINES = 80;
const MAX_WIDTH = 200;

/** A line diff of two texts. */
export function diffTexts(expected: string, got: string, style?: DiffStyle): string {
  return showDiff(alignLines(expected.split("\n"), got.split("\n")), style);
}

/** Lines up what was expected with what was got. An expected line may be any pattern that `matches` knows. */
export function alignLines<Expected extends Printable>(
  expected: readonly Expected[],
  got: readonly string[],
  matches: (expected: Expected, got: string) => boolean = Object.is,
): DiffLine[] {
  const changes = diffLibrary().diffArrays<Expected | string>([...expected], [...got], {
    comparator: (one, other) => matches(one as Expected, other as string),
    maxEditLength: MAX_EDITS,
  });
  if (changes)
    return changes.flatMap(({ added, removed, value }) => marked(added ? "+" : removed ? "-" : " ", value));
  const differs = expected.findIndex(
    (line, index) => index >= got.length || !matches(line, got[index] as string),
  );
  const same = differs === -1 ? expected.length : differs;
  return [
    ...marked(" ", got.slice(0, same)),
    ...marked("-", expected.slice(same)),
    ...marked("+", got.slice(same)),
  ];
}

/** Prints aligned lines under a legend, shortened to what fits a report. */
export function showDiff(
  lines: readonly DiffLine[],
  { color = false, context = CONTEXT, escape = (line) => line }: DiffStyle = {},
): string {
  const runs = runsOf(lines);
  const shown = runs.flatMap((run, index) => {
    const mark = run[0]?.mark ?? " ";
    const opposite = mark === " " ? [] : (runs[mark === "-" ? index + 1 : index - 1] ?? []);
    const print = ({ text }: DiffLine, row: number): string => {
      const other = mark === " " ? text : (opposite[row]?.text ?? "");
      const focus = mark === " " ? 0 : firstDifference(text, other);
      const [own, facing] = [clip(text, focus), clip(other, focus)];
      const line = mark === " " ? escape(own) : escape(own, facing);
      return `${mark} ${color ? highlight(line, firstDifference(line, mark === " " ? line : escape(facing, own))) : line}`;
    };
    const head = mark !== " " ? MAX_RUN : index === 0 ? 0 : context;
    const tail = mark !== " " || index === runs.length - 1 ? 0 : context;
    const hidden = run.length - head - tail;
    if (hidden <= 1) return run.map(print);
    return [
      ...run.slice(0, head).map(print),
      `${mark} ... ${hidden} lines`,
      ...run.slice(head + hidden).map(print),
    ];
  });
  const cut =
    shown.length > MAX_LINES ? [`... and ${plural(shown.length - MAX_LINES, "more line")} of the diff`] : [];
  return ["diff (- expected, + got):", ...shown.slice(0, MAX_LINES), ...cut].join("\n");
}

/** The index of the first character at which two texts differ. */
export function firstDifference(one: string, other: string): number {
  let index = 0;
  while (index < one.length && one[index] === other[index]) index++;
  return index;
}

/** The part of a long text around `focus`. */
export function clip(text: string, focus = 0, width = MAX_WIDTH): string {
  if (text.length <= width) return text;
  const start = Math.max(0, Math.min(focus - width / 2, text.length - width));
  return (
    (start > 0 ? "..." : "") + text.slice(start, start + width) + (start + width < text.length ? "..." : "")
  );
}

// On the background, so that trailing spaces show.
function highlight(line: string, common: number): string {
  return paint("onGreen", line.slice(0, common)) + paint("onRed", line.slice(common));
}

function marked(mark: DiffLine["mark"], lines: readonly Printable[]): DiffLine[] {
  return lines.map((line) => ({ mark, text: line.toString() }));
}

function runsOf(lines: readonly DiffLine[]): DiffLine[][] {
  const runs: DiffLine[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run?.[0]?.mark === line.mark) run.push(line);
    else runs.push([line]);
  }
  return runs;
}
