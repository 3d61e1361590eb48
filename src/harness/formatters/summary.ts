import { paint, type Color } from "../../text/color.js";
import { someOf } from "../../text/shorten.js";
import { plural } from "../../text/show.js";
import type { Aggregator } from "../aggregator.js";
import type { FileResult } from "../file-result.js";
import type { Run } from "../types.js";
import { waitStatus } from "./failure-lines.js";
import { interruptions, parseErrors, stopSentence } from "./problems.js";

const ERRORS_SHOWN = 5;
const NAMES_SHOWN = 5;
const NUMBERS_WIDTH = 40;
const HANGING = `\n${" ".repeat(16)}`;

/** The end of the default report. */
export function summaryText(aggregator: Aggregator, { color, allErrors = false }: Run["options"]): string {
  const { results, counts, status, stopped, notRun, durationMs } = aggregator;
  const tint = (name: Color, text: string): string => (color ? paint(name, text) : text);
  const notable = results.filter(({ ok, todoPassed }) => !ok || todoPassed.length > 0);
  const width = results.reduce((most, { file }) => Math.max(most, file.length), 0);

  const lines = status === "PASS" ? [tint("green", "All tests successful.")] : [];
  if (notable.length > 0) lines.push("", "Test Summary Report", "-------------------");
  for (const result of notable) {
    const text = [heading(result, width), ...details(result, allErrors)].join("\n  ");
    lines.push(result.ok ? text : tint(result.cancelled ? "yellow" : "red", text));
  }
  if (stopped && stopped.cause !== "bail-out") lines.push(tint("red", stopSentence(stopped)));
  if (notRun.length > 0)
    lines.push(`${plural(notRun.length, "file")} did not run: ${someOf(notRun, NAMES_SHOWN)}`);
  lines.push(
    `Files=${results.length}, Tests=${counts.total}, ${(durationMs / 1000).toFixed(2)} wallclock secs`,
  );
  return `${lines.join("\n")}\nResult: ${status}\n`;
}

function heading(result: FileResult, width: number): string {
  const { file, exitCode, signal, tap, failed } = result;
  let cause = exitCode ? ` (exited ${exitCode})` : "";
  if (signal) cause = ` (Signal: ${signal.replace("SIG", "")})`;
  return `${file.padEnd(width - 1)} (Wstat: ${waitStatus(result)}${cause} Tests: ${tap.counts.total} Failed: ${failed.length})`;
}

function details(result: FileResult, allErrors: boolean): string[] {
  const { failed, todoPassed, exitCode, signal } = result;
  const errors = parseErrors(result);
  const shown = allErrors ? errors : errors.slice(0, ERRORS_SHOWN);
  return [
    failed.length > 0 && `Failed test${failed.length === 1 ? "" : "s"}:  ${ranges(failed)}`,
    todoPassed.length > 0 && `TODO passed:   ${ranges(todoPassed)}`,
    Boolean(exitCode) && `Non-zero exit status: ${String(exitCode)}`,
    signal !== null && `Non-zero wait status: ${waitStatus(result)}`,
    ...interruptions(result),
    errors.length > 0 && `Parse errors: ${shown.join(HANGING)}`,
    shown.length < errors.length &&
      `These are ${shown.length} of ${errors.length} parse errors: -p lists them all.`,
  ].filter((line) => line !== false);
}

/** "1-3, 7", wrapped. */
function ranges(numbers: readonly number[]): string {
  const sorted = numbers.toSorted((one, other) => one - other);
  const lines: string[] = [];
  let line = "";
  let first: number | undefined;
  for (const [index, number] of sorted.entries()) {
    first ??= number;
    if (sorted[index + 1] === number + 1) continue;
    const range = first === number ? `${number}` : `${first}-${number}`;
    first = undefined;
    if (line.length + ", ".length >= NUMBERS_WIDTH) {
      lines.push(line);
      line = "";
    }
    line += line === "" ? range : `, ${range}`;
  }
  return [...lines, line].join(HANGING);
}
