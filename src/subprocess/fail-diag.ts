import type { LinePattern } from "../text/pattern.js";

/** Where a failure must say that it happened. */
export interface FailDiagOptions {
  /** Any line, when left out. */
  line?: number | undefined;
  /** A path, the end of one, or a file URL. With `line` it defaults to the script, and without to any file. */
  file?: string | undefined;
  /** For an inner failure of `testGroup`, which is indented further. */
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
