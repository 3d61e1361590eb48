import { existsSync, readFileSync } from "node:fs";
import type { Place } from "../../text/frames.js";

/** Enough lines of a script to tell it from its neighbours. */
const SAMPLE = 100;

/**
 * Gives, for a line of a script, the line of the calling file that holds it. The script is found by its text,
 * because it need not start on the line of the call. One that is not in that file is taken to start there.
 */
export function callerLines(source: string, caller: Place): (line: number) => number {
  const file = existsSync(caller.file) ? readFileSync(caller.file, "utf8").split("\n") : [];
  const script = source.split("\n").map((line) => line.trim());
  const holds = (row: number, text = ""): boolean => text !== "" && file[row]?.includes(text) === true;
  const sample = script.slice(0, SAMPLE);
  const score = (start: number): number => sample.filter((text, index) => holds(start + index, text)).length;

  const call = caller.line - 1;
  const start = around(call, file.length)
    .map((row) => ({ row, score: score(row) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).row;

  const found = new Map<number, number>();
  return (line) => {
    const guess = start + line - 1;
    // A `\n` or a `${...}` above it may have moved a line.
    const row = found.get(line) ?? around(guess, script.length).find((near) => holds(near, script[line - 1]));
    found.set(line, row ?? guess);
    return (row ?? guess) + 1;
  };
}

/** The numbers within `reach` of `centre`, nearest first. Up to two past it come before any below it. */
function around(centre: number, reach: number): number[] {
  const steps = Array.from({ length: reach }, (_, index) => index + 1);
  return [centre, centre + 1, centre + 2, ...steps.flatMap((step) => [centre - step, centre + step + 2])];
}
