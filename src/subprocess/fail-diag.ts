import type { LinePattern } from "../text/pattern.js";

/** Where a failure must say that it happened. */
export interface FailDiagOptions {
  /** Any line, when left out. The script's lines are counted as written, from 1. */
  line?: number | undefined;
  /**
   * A path, the end of one, or a file URL. With `line` it defaults to the script, and without to any file.
   * Temporary files are named without their folder: the script is `script.mjs` (or `.cjs`, `.mts`, `.pl`,
   * `.py`, `.rb`, `.sh`), and a fixture has the name that you gave it.
   */
  file?: string | undefined;
  /**
   * For an inner failure of `testGroup`, which is indented further. It may be declared before or after the
   * group's own header.
   */
  inGroup?: boolean | undefined;
}

/** What {@link failDiag} stands for. It becomes lines once the script has run, and its path is known. */
export interface FailureHeader {
  readonly failDiag: string | undefined;
  readonly options: FailDiagOptions;
}

/** A line that is declared to come with a result. */
export type WantedLine = LinePattern | FailureHeader;

/** The "Failed test ... at FILE line N." lines of a failure, to be spread into `wantTest`. */
export function failDiag(name?: string, options: FailDiagOptions = {}): WantedLine[] {
  return [{ failDiag: name, options }];
}
