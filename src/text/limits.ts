import { UsageError } from "./usage.js";

const LONGEST_REPORT = 100_000;
const MOST_CAPTURED = 1_000_000;

/** A report, cut at the limit if it has to be. Each part is shortened long before that; this bounds their sum. */
export function limitReport(report: string): string {
  if (report.length <= LONGEST_REPORT) return report;
  const note = `\n... cut here, since a report is limited to ${LONGEST_REPORT} characters.`;
  return report.slice(0, LONGEST_REPORT - note.length) + note;
}

/** Refuses to keep yet more, so that a tool which reports for ever is named before memory runs out. */
export function checkRoom(kept: readonly unknown[]): void {
  if (kept.length < MOST_CAPTURED) return;
  throw new UsageError(
    `A capture is limited to ${MOST_CAPTURED} results and messages. Is the tool in a loop?`,
  );
}
