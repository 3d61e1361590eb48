import { type Paired, pairUp } from "../deep/matching.js";
import type { LineMatcher } from "./line-matcher.js";

/**
 * How patterns must lie in a text. `"exact"`: they are all of its lines. `"consecutive"`: they are a run of lines.
 * `"ordered"`: other lines may come between them. `"any"`: each has a line of its own, anywhere.
 *
 * `"any"` passes whenever there is a way to give each pattern a line. It looks strings up, but may try each
 * RegExp on each line, so use strings if there are thousands of patterns.
 */
export type LineOrder = "exact" | "consecutive" | "ordered" | "any";

/** The index of the line that each pattern took, or `undefined`. It may stop short after a pattern that took none. */
export type Taken = (number | undefined)[];

type Placer = (patterns: readonly LineMatcher[], lines: readonly string[]) => Taken;

export const ORDERS: Record<LineOrder, Placer> = {
  exact: (patterns, lines) => runAt(0, runLength(patterns, lines, 0), patterns.length),
  consecutive,
  ordered,
  any: inAnyOrder,
};

/** The first run that holds the most patterns. */
function consecutive(patterns: readonly LineMatcher[], lines: readonly string[]): Taken {
  let [best, bestStart, stopper] = [0, 0, 0];
  for (let start = 0; best < patterns.length && start + best < lines.length; start++) {
    // To do better, a run must get past the pattern that stopped the best, and the line that stopped the last.
    // Trying those first keeps a text of like lines from taking quadratic time.
    const suspects = stopper > start ? [best, stopper - start] : [best];
    if (!suspects.every((index) => fits(patterns[index], lines[start + index]))) continue;
    const length = runLength(patterns, lines, start);
    stopper = start + length;
    if (length > best) [best, bestStart] = [length, start];
  }
  return runAt(bestStart, best, patterns.length);
}

// Taking the earliest line never spoils a later pattern's chances.
function ordered(patterns: readonly LineMatcher[], lines: readonly string[]): Taken {
  const taken: Taken = [];
  for (const [index, line] of lines.entries()) if (fits(patterns[taken.length], line)) taken.push(index);
  return taken.length < patterns.length ? [...taken, undefined] : taken;
}

// First come, first served would not do: /a/ might take the only line that /ab/ can have.
function inAnyOrder(patterns: readonly LineMatcher[], lines: readonly string[]): Taken {
  const pairing = pairUp(
    lines,
    patterns,
    // eslint-disable-next-line require-yield -- a line has no parts to compare
    function* (line, pattern) {
      return (pattern as LineMatcher).test(line as string);
    },
    {
      untilMiss: true,
      poolOf(pattern, candidates) {
        const { literal } = pattern as LineMatcher;
        return literal === undefined ? candidates.all : candidates.for(literal);
      },
    },
  );
  return (pairing.next().value as Paired).partners;
}

function runLength(patterns: readonly LineMatcher[], lines: readonly string[], start: number): number {
  let length = 0;
  while (fits(patterns[length], lines[start + length])) length++;
  return length;
}

function runAt(start: number, length: number, wanted: number): Taken {
  const taken = Array.from({ length }, (_, index) => start + index);
  return length < wanted ? [...taken, undefined] : taken;
}

function fits(pattern: LineMatcher | undefined, line: string | undefined): boolean {
  return pattern !== undefined && line !== undefined && pattern.test(line);
}
