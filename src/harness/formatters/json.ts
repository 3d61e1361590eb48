import type { Aggregator } from "../aggregator.js";
import type { FileResult } from "../file-result.js";
import { Spool } from "../output/spool.js";
import type { FileReport, Formatter, Run } from "../types.js";
import { CaseReader } from "./cases.js";
import { problems } from "./problems.js";

/** One JSON document, written a file at a time. docs/reference/command.md lists its keys. */
export class JsonFormatter implements Formatter {
  readonly #output: Run["output"];
  #files = 0;

  constructor({ output }: Run) {
    this.#output = output;
  }

  openTest(): FileReport {
    const [tests, stderr] = [new Spool(), new Spool()];
    const reader = new CaseReader(({ test: { ok, actualOk, number, name, type, reason }, depth, diag }) => {
      const entry = JSON.stringify({ ok, actualOk, number, name, type, reason, depth, diag });
      tests.push(`${tests.isEmpty ? "" : ","}\n${entry}`);
    });
    return {
      line: (line) => reader.line(line),
      stderr: (text) => stderr.push(text),
      close: (result) => {
        reader.end();
        this.#output.write(
          `${this.#files++ === 0 ? '{"files":[' : ","}\n{${members(fileFacts(result))},"tests":[`,
        );
        for (const entry of tests.drain()) this.#output.write(entry);
        this.#output.write("]");
        this.#writeText("stdout", reader.stdout);
        this.#writeText("stderr", stderr);
        this.#output.write("}");
      },
    };
  }

  summary({ ok, status, counts, stopped, notRun, durationMs }: Aggregator): void {
    const facts = { ok, status, counts, stopped: stopped ?? null, notRun, durationMs };
    this.#output.write(`${this.#files === 0 ? '{"files":[' : ""}\n],${members(facts)}}\n`);
  }

  #writeText(key: string, texts: Spool): void {
    this.#output.write(`,"${key}":"`);
    for (const text of texts.drain()) this.#output.write(JSON.stringify(text).slice(1, -1));
    this.#output.write('"');
  }
}

function fileFacts(result: FileResult): object {
  const { file, ok, exitCode, signal, timedOut, cancelled, failed, todoPassed, durationMs } = result;
  const { plan, counts } = result.tap;
  return {
    ...{ file, ok, exitCode, signal, timedOut, cancelled, durationMs },
    plan: plan ? { count: plan.count, skipAll: plan.skipAll, reason: plan.reason } : null,
    ...{ counts, failed, todoPassed, problems: problems(result) },
  };
}

/** An object's JSON without its braces. */
function members(value: object): string {
  return JSON.stringify(value).slice(1, -1);
}
