import { indent } from "../../text/pattern.js";
import type { Aggregator } from "../aggregator.js";
import type { FileResult, Job } from "../file-result.js";
import { Spool } from "../output/spool.js";
import type { FileReport, Formatter, Run } from "../types.js";
import { CaseReader, LONGEST_DIAG, type Case } from "./cases.js";
import { faults, stopSentence } from "./faults.js";
import { element, openTag, xmlText } from "./xml.js";

type Tally = Record<"tests" | "failures" | "errors" | "skipped", number>;

/** JUnit XML: a suite for each file, and a case for each top-level result. */
export class JunitFormatter implements Formatter {
  readonly #output: Run["output"];
  /** The totals come first in the document, so all of it waits for the end. */
  readonly #body = new Spool();
  readonly #total: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };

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
        this.#addSuite(suite, { time: seconds(result), timestamp }, { out: reader.stdout, err: stderr });
      },
    };
  }

  summary(aggregator: Aggregator): void {
    const { stopped, notRun, results, status } = aggregator;
    for (const file of notRun) this.#addSuite(new Suite(file).add("(the whole file)", "skipped", "Not run."));
    // A reader that only counts failures and errors must not take a stopped run for a pass.
    if (status === "FAIL" && results.every(({ ok }) => ok)) {
      const message = stopped ? stopSentence(stopped) : "The run failed, though no file did.";
      this.#addSuite(new Suite("proofmark").add("(the whole run)", "error", message));
    }
    const root = openTag("testsuites", { ...this.#total, time: seconds(aggregator) });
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

const COUNTED_AS = { failure: "failures", error: "errors", skipped: "skipped" } as const;

class Suite {
  readonly name: string;
  readonly cases = new Spool();
  readonly tally: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };
  /** The failures inside the subtest that the next top-level result sums up. */
  #inner = "";

  constructor(name: string) {
    this.name = name;
  }

  addResult({ test: { ok, actualOk, number, name, type, reason }, depth, diag }: Case): void {
    const line = `not ok ${number}${name && ` - ${name}`}`;
    if (depth > 0) {
      if (!ok && this.#inner.length < LONGEST_DIAG)
        this.#inner += `${line}\n${diag && `${indent(diag, "  ")}\n`}`;
      return;
    }
    const title = name || `test ${number}`;
    if (!ok) this.add(title, "failure", line, this.#inner + diag);
    else if (type === "skip") this.add(title, "skipped", reason, diag);
    else if (actualOk) this.add(title, undefined, "", diag);
    else this.add(title, "skipped", `TODO ${reason}`.trim(), diag);
    this.#inner = "";
  }

  addEnding(result: FileResult): void {
    const { ok, failed, tap, exitCode } = result;
    // Most producers exit with a status when a result fails. That is no second fault.
    const problems = faults({ ...result, exitCode: failed.length > 0 ? null : exitCode });
    if (problems.length > 0 || (!ok && this.tally.failures === 0)) {
      this.add(
        "(the whole file)",
        "error",
        problems[0] ?? "Failed.",
        [...problems, this.#inner].join("\n").trim(),
      );
    } else if (tap.plan?.skipAll) this.add("(the whole file)", "skipped", tap.plan.reason);
  }

  add(name: string, kind: keyof typeof COUNTED_AS | undefined, message: string, text = ""): this {
    this.tally.tests++;
    if (kind) this.tally[COUNTED_AS[kind]]++;
    const child = kind ? element(kind, { message }, text) : text && element("system-out", {}, text);
    const start = openTag("testcase", { name, classname: this.name });
    this.cases.push(`    ${start}${child ? `>\n      ${child}\n    </testcase>` : "/>"}\n`);
    return this;
  }
}

function seconds({ durationMs }: { durationMs: number }): string {
  return (durationMs / 1000).toFixed(3);
}
