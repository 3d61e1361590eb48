import { types } from "node:util";
import { isSameData, partsOf, removeAt, replaceAt } from "./parts.js";

/** Makes other arguments from those of a case, and leaves the given ones as they are. */
export type Edit = (args: unknown[]) => unknown[];

const DAY_MS = 86_400_000;

/** The ways to make these arguments a step simpler, the largest steps first. Repeating them always comes to an end. */
export function simplifications(args: readonly unknown[]): Edit[] {
  const parts = partsOf(args);
  // Equal parts change together first, since a disagreement may depend on their being equal.
  const groups = parts.flatMap((part) => {
    const equals = parts.filter(({ value }) => isSameData(value, part.value));
    return equals.length > 1 && equals[0] === part ? [equals, [part]] : [[part]];
  });
  const removals = groups
    .filter((group) => group.every(({ path }) => path.length > 1))
    .map(
      (group): Edit =>
        (given) =>
          group.reduceRight((rest, { path }) => removeAt(rest, path), given),
    );
  const replacements = groups.flatMap((group) =>
    simplerThan(group[0]?.value).map(
      (value): Edit =>
        (given) =>
          group.reduce((rest, { path }) => replaceAt(rest, path, value), given),
    ),
  );
  return [...removals, ...replacements];
}

function simplerThan(value: unknown): unknown[] {
  if (typeof value === "number") return simplerNumbers(value);
  if (typeof value === "bigint") return simplerNumbers(Number(value)).map(BigInt);
  if (typeof value === "string") return shorterTexts(value);
  return types.isDate(value) ? simplerDates(value) : [];
}

function simplerNumbers(n: number): number[] {
  if (!Number.isFinite(n) || n === 0) return [];
  const whole = Math.trunc(n) + 0;
  const smaller = [
    0,
    1,
    Math.sign(n),
    2 * Math.sign(n),
    Math.trunc(n / 2) + 0,
    whole,
    whole - Math.sign(whole),
    n - whole,
    n - Math.sign(whole),
  ];
  const closer = smaller.filter((other) => Math.abs(other) < Math.abs(n));
  return [...new Set(n < 0 ? [...closer, -n] : closer)];
}

function shorterTexts(text: string): string[] {
  const letters = Array.from(text);
  const half = Math.floor(letters.length / 2);
  const shorter = [
    [],
    letters.slice(0, half),
    letters.slice(half),
    ...letters.map((_, at) => letters.toSpliced(at, 1)),
  ];
  return [...new Set(shorter.map((each) => each.join("")))].filter((other) => other !== text);
}

// The start of its year, of its month, and of its day.
function simplerDates(date: Date): Date[] {
  const [time, year] = [date.getTime(), date.getUTCFullYear()];
  const starts = [Date.UTC(year, 0), Date.UTC(year, date.getUTCMonth()), time - (time % DAY_MS)];
  return [...new Set(starts)].filter((start) => start < time).map((start) => new Date(start));
}
