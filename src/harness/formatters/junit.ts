import type { Aggregator } from "../aggregator.js";
import type { Job } from "../file-result.js";
import { Spool } from "../output/spool.js";
import type { FileReport, Formatter, Run } from "../types.js";
import { CaseReader } from "./cases.js";
import { stopSentence } from "./problems.js";
import { newTally, seconds, Suite, type Tally } from "./junit-suite.js";
import { openTag, xmlText } from "./xml.js";

/** JUnit XML: a suite for each file, and a case for each top-level result. */
export class JunitFormatter implements Formatter {
  readonly #output: Run["output"];
  /** The totals come first in the document, so all of it waits for the end. */
  readonly #body = new Spool();
  readonly #total = newTally();

  constructor({ output }: Run) {
    this.#output = output;
  }

  openTest({ file }: Job): FileReport {
    const suite = new Suite(file);
    const reader = new CaseReader((found) => suite.addResult(found));
    const stderr = new Spool();
    return {
      line: (line) => reader.line(line),
      stderr: (text) => stderr.push(text),
      close: (result) => {
        reader.end();
        suite.addEnding(result);
        const timestamp = new Date(result.startedAt).toISOString().slice(0, 19);
        this.#addSuite(
          suite,
          { time: seconds(result.durationMs), timestamp },
          { out: reader.stdout, err: stderr },
        );
      },
    };
  }

  summary(aggregator: Aggregator): void {
    const { stopped, notRun, results, status } = aggregator;
    for (const file of notRun)
      this.#addSuite(new Suite(file).addWhole({ kind: "skipped", message: "Not run." }));
    // A reader that only counts failures and errors must not take a stopped run for a pass.
    if (status === "FAIL" && results.every(({ ok }) => ok)) {
      const message = stopped ? stopSentence(stopped) : "The run failed, though no file did.";
      this.#addSuite(new Suite("(the whole run)").addWhole({ kind: "error", message }));
    }
    const root = openTag("testsuites", { ...this.#total, time: seconds(aggregator.durationMs) });
    this.#output.write(`<?xml version="1.0" encoding="UTF-8"?>\n${root}>\n`);
    for (const text of this.#body.drain()) this.#output.write(text);
    this.#output.write("</testsuites>\n");
  }

  #addSuite({ name, tally, cases }: Suite, times = {}, streams: Record<string, Spool> = {}): void {
    for (const key of Object.keys(tally) as (keyof Tally)[]) this.#total[key] += tally[key];
    this.#body.push(`  ${openTag("testsuite", { name, ...tally, ...times })}>\n`);
    for (const text of cases.drain()) this.#body.push(text);
    for (const [stream, texts] of Object.entries(streams)) {
      if (texts.isEmpty) continue;
      this.#body.push(`    <system-${stream}>`);
      for (const text of texts.drain()) this.#body.push(xmlText(text));
      this.#body.push(`</system-${stream}>\n`);
    }
    this.#body.push("  </testsuite>\n");
  }
}
