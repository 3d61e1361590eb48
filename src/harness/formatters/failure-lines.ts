import { constants } from "node:os";
import { plural } from "../../text/show.js";
import type { FileResult } from "../file-result.js";

/** What the default report says under the name of a file that failed, in prove's words where it has any. */
export function failureLines(result: FileResult): string[] {
  const { exitCode, signal, error, tap } = result;
  const status = waitStatus(result);
  return [
    tap.bailOut && `Bailout called.  Further testing stopped:  ${tap.bailOut.reason}`,
    exitCode && `Dubious, test returned ${exitCode} (wstat ${status}, 0x${status.toString(16)})`,
    signal && `Dubious, test was killed by ${signal}`,
    error,
    ...countLines(result),
  ].filter((line): line is string => Boolean(line));
}

/** The number that `wait` would give, which prove shows. */
export function waitStatus({ exitCode, signal }: FileResult): number {
  return signal ? constants.signals[signal] : (exitCode ?? 0) * 256;
}

function countLines({ tap: { plan, counts }, failed, todoPassed }: FileResult): string[] {
  const total = plan?.count ?? counts.total;
  const passed = counts.total - failed.length;
  const missed = Math.max(total - passed, counts.fail);
  let line = `Failed ${missed}/${Math.max(total, missed)} subtests `;
  if (missed === 0) line = total === 0 ? "No subtests run " : `All ${total} subtests passed `;
  return [
    line,
    counts.skip > 0 ? `\t(less ${plural(counts.skip, "skipped subtest")}: ${passed - counts.skip} okay)` : "",
    todoPassed.length > 0 ? `\t(${plural(todoPassed.length, "TODO test")} unexpectedly succeeded)` : "",
  ];
}
