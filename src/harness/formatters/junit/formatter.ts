import type { Aggregator } from "../../aggregator.js";
import type { FileResult, Job } from "../../file-result.js";
import { Spool } from "../../output/spool.js";
import type { FileReport, Formatter, Run } from "../../types.js";
import { stopSentence } from "../problems.js";
import type { Leaf } from "./leaf.js";
import { LeafReader } from "./leaf-reader.js";
import { StderrDiagnostics } from "./stderr-diagnostics.js";
import { seconds, Suite } from "./suite.js";
import { UniqueNames } from "./unique-names.js";
import { openTag, xmlText } from "./xml.js";

type Writer = Pick<Run["output"], "write">;

/** JUnit XML that fits Jenkins's junit-10 schema: a suite for each file, and a case for each leaf. */
export class JunitFormatter implements Formatter {
  readonly #output: Writer;
  /** The totals come first in the document, so all of it waits for the end. */
  readonly #body = new Spool();
  /** The schema allows no `skipped` on the root. */
  readonly #total = { tests: 0, failures: 0, errors: 0 };
  /** A scheduler may start a file twice. */
  readonly #suiteNames = new UniqueNames();

  constructor({ output }: { output: Writer }) {
    this.#output = output;
  }

  openTest({ file }: Job): FileReport {
    const suite = new Suite(this.#suiteNames.take(file));
    const [reader, stderr, diagnostics] = [new LeafReader(), new Spool(), new StderrDiagnostics()];
    return {
      line: (line) => reader.line(line),
      stderr(text) {
        stderr.push(text);
        diagnostics.add(text);
      },
      close: (result) => {
        for (const leaf of reader.end()) suite.add(completed(leaf, result, diagnostics));
        suite.addEnding(result);
        const timestamp = new Date(result.startedAt).toISOString().slice(0, 19);
        const times = { time: seconds(result.durationMs), timestamp };
        this.#addSuite(suite, times, { out: reader.stdout, err: stderr });
      },
    };
  }

  summary(aggregator: Aggregator): void {
    const { stopped, notRun, status } = aggregator;
    for (const file of notRun)
      this.#addSuite(new Suite(file).addWhole({ kind: "skipped", message: "Not run." }));
    // A reader that only counts failures and errors must not take a stopped run for a pass.
    if (status === "FAIL" && this.#total.failures + this.#total.errors === 0) {
      const message = stopped ? stopSentence(stopped) : "The run failed, though no file did.";
      this.#addSuite(new Suite("(the whole run)").addWhole({ kind: "error", message }));
    }
    const root = openTag("testsuites", { ...this.#total, time: seconds(aggregator.durationMs) });
    this.#output.write(`<?xml version="1.0" encoding="UTF-8"?>\n${root}>\n`);
    for (const text of this.#body.drain()) this.#output.write(text);
    this.#output.write("</testsuites>\n");
  }

  #addSuite({ name, tally, cases }: Suite, times = {}, streams: Record<string, Spool> = {}): void {
    for (const key of ["tests", "failures", "errors"] as const) this.#total[key] += tally[key];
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

/** A failure with what only the end of its file can tell. */
function completed(leaf: Leaf, result: FileResult, diagnostics: StderrDiagnostics): Leaf {
  const { mark, text, name } = leaf;
  if (mark?.kind !== "failure") return leaf;
  // The parser has not counted it: it is under a skip, or is indented output that nothing sums up.
  if (result.ok) return { ...leaf, mark: { kind: "skipped", message: `Not counted: ${mark.message}` } };
  const said = [diagnostics.take(name ?? ""), text].filter(Boolean).join("\n");
  return { ...leaf, text: said || diagnostics.excerpt() || mark.message };
}
