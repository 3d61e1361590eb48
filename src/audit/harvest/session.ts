import { Hub } from "../../core/hub.js";
import { runInScope } from "../../core/scope.js";
import { realStream, writePastStubs } from "../../platform/real-output.js";
import { plural } from "../../text/show.js";
import { auditRecording } from "./audit-recording.js";
import { Recorder, type Source } from "./recording/recorder.js";
import { type AssertionReport, failsRun, type FileReport, showRemark } from "./reporting/file-report.js";
import { leaveReport, runFolder } from "./reporting/run-folder.js";
import { summarize } from "./reporting/summary.js";
import { settings } from "./settings.js";

const STACK_FRAMES = 10;

/** The harvest inside a runner, which tells it of each test and of the end of each file. */
export class Session {
  readonly recorder = new Recorder();
  readonly sources: Source[] = [];
  readonly #adviceIfAlone: string;

  /** `adviceIfAlone` says how to have the run judged as a whole, should a file have to be judged alone. */
  constructor(adviceIfAlone: string) {
    this.#adviceIfAlone = adviceIfAlone;
  }

  /** Records what has been registered by now, and puts the calls that follow down to this test. */
  record(testName?: string): void {
    Object.assign(this.recorder, { testName, isPaused: false });
    for (const source of this.sources) source.tap();
  }

  /** Audits what has been recorded, and rejects if that fails the file. */
  async endFile(): Promise<void> {
    // What was registered after the last test began has no calls, but is to be listed.
    this.record();
    const report = await this.#withoutRecording(() => this.#audit());
    const folder = runFolder();
    const alone = folder === undefined ? summarize([report]) : undefined;
    if (folder !== undefined) leaveReport(folder, report);
    const serious = showSerious(report.assertions);
    if (alone && !alone.ok && !serious) throw new Error(`${alone.text}\n${this.#adviceIfAlone}`);
    if (alone) writePastStubs(realStream("stderr"), `${alone.text}\n`);
    if (serious) throw new Error(serious);
  }

  async #withoutRecording<Value>(body: () => Promise<Value>): Promise<Value> {
    const { stackTraceLimit } = Error;
    this.recorder.isPaused = true;
    for (const source of this.sources) source.untap();
    // Jest and Vitest take 100 frames and Mocha all, and each failure of each audited call would pay for them.
    Reflect.set(Error, "stackTraceLimit", Math.min(stackTraceLimit, STACK_FRAMES));
    try {
      return await body();
    } finally {
      Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
      this.record();
    }
  }

  async #audit(): Promise<FileReport> {
    // A hub of its own, so that the runner is not followed as a host, and the suite's tests stay as they are.
    const hub = new Hub({ write: () => undefined });
    const assertions: AssertionReport[] = [];
    for (const recording of this.recorder.take()) {
      const report = await runInScope({ hub }, () => auditRecording(recording));
      if (report) assertions.push(report);
    }
    const accept = [...settings.accept].flatMap(([name, rules]) =>
      [...rules].map((rule): [string, string] => [name, rule]),
    );
    return { assertions, accept };
  }
}

function showSerious(assertions: AssertionReport[]): string | undefined {
  const serious = assertions.flatMap(({ name, label, findings }) =>
    findings.filter(failsRun).map((finding) => ({ name, label, finding })),
  );
  if (!serious[0]) return undefined;
  const { name, finding: first } = serious[0];
  return [
    `The harvest has ${plural(serious.length, "serious finding")}.`,
    ...serious.map(({ label, finding }) => showRemark(label, finding)),
    `To accept a known finding: configureHarvest({ accept: { ${name}: ["${first.rule}"] } })`,
  ].join("\n\n");
}
