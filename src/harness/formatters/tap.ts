import type { TapLine } from "../../tap/events.js";
import { startsKtap } from "../../tap/ktap.js";
import { bailLine, commentLines, planLine, resultLine } from "../../tap/write.js";
import { stripColor } from "../../text/color.js";
import { chomp, indent } from "../../text/pattern.js";
import type { Aggregator } from "../aggregator.js";
import type { FileResult } from "../file-result.js";
import { Spool } from "../output/spool.js";
import type { FileReport, Formatter, Run } from "../types.js";
import { problems } from "./problems.js";

const LEVEL = "    ";

/** One TAP stream, in which each file is a subtest. */
export class TapFormatter implements Formatter {
  readonly #output: Run["output"];
  #count = 0;

  constructor({ output }: Run) {
    this.#output = output;
    // prove refuses a stream that says 14.
    output.write("TAP version 13\n");
  }

  openTest(): FileReport {
    // Kept apart, or a comment from stderr could land inside a YAML block.
    const [stdout, stderr] = [new Spool(), new Spool()];
    return {
      line: (line) => stdout.push(nested(line)),
      stderr: (text) => stderr.push(nestedComment(stripColor(text))),
      close: (result) => {
        this.#output.write(commentLines(`Subtest: ${result.file}`));
        for (const spool of [stdout, stderr]) for (const text of spool.drain()) this.#output.write(text);
        this.#addResult(result.file, result.ok, problems(result), result.tap.plan);
      },
    };
  }

  summary({ stopped, notRun, status, results }: Aggregator): void {
    if (stopped) return this.#output.write(bailLine(stopped.reason));
    for (const file of notRun) this.#addResult(file, false, ["Not run."]);
    if (status === "FAIL" && notRun.length === 0 && results.every(({ ok }) => ok)) {
      this.#addResult("(the whole run)", false, []);
    }
    this.#output.write(planLine(this.#count));
  }

  #addResult(name: string, pass: boolean, problems: string[], plan?: FileResult["tap"]["plan"]): void {
    const directive = pass && plan?.skipAll ? "skip" : "";
    const line = resultLine({ pass, name, directive, reason: plan?.reason ?? "" }, ++this.#count);
    this.#output.write(line + problems.map(commentLines).join(""));
  }
}

/** A file's line, one level down. What would mean something else there becomes a comment. */
function nested(line: TapLine): string {
  const { kind, text } = line;
  // KTAP's version line tells a reader how the lines below it are nested.
  if (kind === "version" && !startsKtap(line)) return "";
  if (kind === "blank") return "\n";
  if (kind === "unknown" || kind === "bailout") return nestedComment(text);
  // Some readers end a line at each of these.
  return `${LEVEL}${text.replace(/[\r\u2028\u2029]/g, " ")}\n`;
}

function nestedComment(text: string): string {
  return `${indent(chomp(commentLines(text)), LEVEL)}\n`;
}
