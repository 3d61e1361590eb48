import type { Aggregator } from "../aggregator.js";
import type { FileResult, Job } from "../file-result.js";
import type { FileReport, Formatter, Run } from "../types.js";
import { ConsoleFile } from "./console-file.js";
import { stopSentence } from "./problems.js";
import { summaryText } from "./summary.js";

/** The default report, which is prove's: a line a file, then a summary. */
export class ConsoleFormatter implements Formatter {
  /** The run that it reports on. */
  protected readonly run: Run;
  readonly #width: number;
  readonly #open = new Set<ConsoleFile>();

  constructor(run: Run) {
    this.run = run;
    this.#width = run.files.reduce((most, file) => Math.max(most, file.length), 0);
  }

  openTest({ file }: Job): FileReport {
    const report = new ConsoleFile(file, this.#width, this.run);
    const { isTerminal } = this.run.output;
    this.#open.add(report);
    this.showStatus();
    return {
      line: (line) => {
        report.line(line);
        if (isTerminal) this.showStatus();
      },
      stderr: (text) => report.stderr(text),
      close: (result) => {
        this.#open.delete(report);
        report.close(result, this.listsFile(result));
        this.showStatus();
      },
    };
  }

  summary(aggregator: Aggregator): void {
    const { output, options } = this.run;
    output.write(summaryText(aggregator, options));
    if (aggregator.stopped?.cause === "bail-out")
      output.writeError(`FAILED--${stopSentence(aggregator.stopped)}\n`);
  }

  /** Whether a file that has shown no text gets a line. One that did not pass always does. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  protected listsFile(result: FileResult): boolean {
    return true;
  }

  /** Draws the last line of a terminal: the files in flight, with their counts. */
  protected showStatus(): void {
    const { output, options } = this.run;
    if (options.count === false || options.verbosity === "quiet" || options.verbosity === "summary") return;
    output.status([...this.#open].map((report) => report.status).join("  "));
  }
}
