// Of the harness, this file uses only what `proofmark/harness` exports.
import { paint } from "../../text/color.js";
import type { Job } from "../file-result.js";
import type { FileReport, Plugin } from "../types.js";
import { ConsoleFormatter } from "./console.js";

const WIDEST_BAR = 50;

/** The default report, with a bar of files done in place of the lines of passing files. A pipe gets the lines. */
export class ProgressFormatter extends ConsoleFormatter {
  #sawFailure = false;
  #failedFiles = 0;

  override openTest(job: Job): FileReport {
    const report = super.openTest(job);
    return {
      ...report,
      // The bar turns red at once, not when the file ends.
      line: (line) => {
        this.#sawFailure ||= line.kind === "test" && line.depth === 0 && !line.test.ok;
        report.line?.(line);
      },
      close: (result) => {
        if (!result.ok && !result.cancelled) this.#failedFiles++;
        report.close?.(result);
      },
    };
  }

  protected override listsFile(): boolean {
    return !this.run.output.isTerminal;
  }

  protected override showStatus(): void {
    const { output, options, aggregator, fileCount } = this.run;
    if (!output.isTerminal) return;
    const done = aggregator.results.length;
    const failed = this.#failedFiles;
    const label = ` ${done}/${fileCount} files${failed > 0 ? `, ${failed} failed` : ""}`;
    const longestLabel = ` ${fileCount}/${fileCount} files, ${fileCount} failed`;
    const width = Math.max(1, Math.min(WIDEST_BAR, output.columns - longestLabel.length - "[] ".length));
    const filled = Math.floor((width * Math.min(done, fileCount)) / fileCount);
    const bar = `[${"=".repeat(filled).padEnd(width)}]${label}`;
    output.status(options.color ? paint(failed > 0 || this.#sawFailure ? "red" : "green", bar) : bar);
  }
}

/** The plugin behind `-P ProgressBar`. It gives way to a formatter that was asked for by name. */
export const progressBar: Plugin = {
  load(run) {
    if (run.options.formatter === undefined) run.useFormatter(ProgressFormatter);
  },
};
