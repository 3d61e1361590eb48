import type { TapLine } from "../../tap/events.js";
import { paint, type Color } from "../../text/color.js";
import { countsAsFailed, type FileResult } from "../file-result.js";
import { Spool } from "../output/spool.js";
import type { Run } from "../types.js";
import { failureLines } from "./failure-lines.js";

const [OUT, ERR] = ["0", "1"];

/** One file's part of the default report. Beside other jobs it is held back, and written in one piece. */
export class ConsoleFile {
  readonly #file: string;
  readonly #width: number;
  readonly #run: Run;
  /** Each text starts with OUT or ERR. */
  readonly #held: Spool | undefined;
  #hasHeading = false;
  #inFailure = false;
  #count = 0;
  #planned: number | undefined;

  constructor(file: string, width: number, run: Run) {
    this.#file = file;
    this.#width = width;
    this.#run = run;
    this.#held = run.options.jobs > 1 && run.fileCount > 1 ? new Spool() : undefined;
  }

  /** Its name and how far it has come. */
  get status(): string {
    return `${this.#file} .. ${this.#count}/${this.#planned ?? "?"}`;
  }

  line(line: TapLine): void {
    if (line.kind === "test") this.#inFailure = countsAsFailed(line, this.#planned);
    if (line.depth === 0 && line.kind === "test") this.#count++;
    if (line.depth === 0 && line.kind === "plan") this.#planned ??= line.plan.count;
    if (this.#shows(line)) this.#take(OUT, `${this.#paint(colorOf(line), line.raw)}\n`);
  }

  stderr(text: string): void {
    this.#take(ERR, text);
  }

  close(result: FileResult, listed: boolean): void {
    const { output, options } = this.#run;
    if (!result.ok && !result.cancelled) this.#head();
    for (const text of this.#held?.drain() ?? []) this.#write(text[0], text.slice(1));
    if (options.verbosity === "summary" || (result.ok && !listed && !this.#hasHeading)) return;
    output.write(`${this.#hasHeading ? "" : this.#heading()}${this.#verdict(result)}\n`);
  }

  #shows(line: TapLine): boolean {
    const { verbosity, failures, comments, directives } = this.#run.options;
    // The verdict of a skipped file says all that its plan does.
    if (verbosity === "verbose") return !(line.kind === "plan" && line.plan.skipAll && line.line === 1);
    if (verbosity !== "normal") return false;
    if (line.kind === "comment") return comments === true;
    if (line.kind === "test" && directives && line.test.type !== "") return true;
    return failures === true && this.#inFailure && (line.kind === "test" || line.kind === "yaml");
  }

  #take(stream: string, text: string): void {
    if (this.#held) this.#held.push(stream + text);
    else this.#write(stream, text);
  }

  #write(stream: string | undefined, text: string): void {
    const { output } = this.#run;
    // In a pipe, stdout stays the same whatever comes on stderr.
    if (stream === OUT || output.isTerminal) this.#head();
    if (stream === OUT) output.write(text);
    else output.writeError(text);
  }

  #head(): void {
    if (this.#hasHeading || this.#run.options.verbosity === "summary") return;
    this.#hasHeading = true;
    this.#run.output.write(`${this.#heading()}\n`);
  }

  #heading(): string {
    const clock = this.#run.options.timer ? `[${new Date().toTimeString().slice(0, 8)}] ` : "";
    return `${clock}${`${this.#file} `.padEnd(this.#width + 1, ".")}.. `;
  }

  #verdict(result: FileResult): string {
    const { timer } = this.#run.options;
    const ms = `${Math.round(result.durationMs)} ms`;
    const time = timer ? ` ${ms.padStart(11)}` : "";
    if (result.cancelled) return this.#paint("yellow", "cancelled") + time;
    if (!result.ok)
      return this.#paint("red", failureLines(result).join("\n")) + (timer ? `\n\t(took ${ms})` : "");
    const { plan } = result.tap;
    return (
      (plan?.skipAll ? `skipped: ${plan.reason || "(no reason given)"}` : this.#paint("green", "ok")) + time
    );
  }

  #paint(color: Color | undefined, text: string): string {
    return color && this.#run.options.color ? paint(color, text) : text;
  }
}

function colorOf(line: TapLine): Color | undefined {
  if (line.kind !== "test") return undefined;
  if (!line.test.ok) return "red";
  return line.test.type === "" ? undefined : "yellow";
}
