import type { TapLine } from "../tap/events.js";
import { TapParser } from "../tap/parser.js";
import { now, realTimer } from "../platform/clock.js";
import type { ActiveRun } from "./active-run.js";
import { countsAsFailed, type FileResult, type Job } from "./file-result.js";
import { checkParserArgs } from "./options.js";
import { readSource, type Sink } from "./read-source.js";
import { sourceOf, withEnvironment } from "./sources.js";
import type { FileReport, Formatter, ParserArgs } from "./types.js";
import { WholeLines } from "./whole-lines.js";

/** How long a file that has bailed out may take to clean up and exit. */
const BAIL_OUT_GRACE_MS = 1000;

/** Takes one file from its source to its verdict, past the callbacks, the formatter and the aggregator. */
export async function runFile(job: Job, run: ActiveRun, formatter: Formatter): Promise<void> {
  const { merge, ignoreExit, timeoutMs, parser: Parser = TapParser } = run.options;
  const args: ParserArgs = {
    source: await sourceOf(job.file, run),
    merge,
    ignoreExit,
    timeoutMs,
    keepTests: false,
  };
  await run.callbacks.call("parserArgs", args, job);
  checkParserArgs(args);
  // A callback may have put another program in.
  args.source = withEnvironment(args.source, job.file, run.options);
  const parser = new Parser({ keepTests: args.keepTests });
  await run.callbacks.call("madeParser", parser, job);

  const report = (await formatter.openTest(job)) ?? {};
  const result = { ...job, ...(await read(args, parser, report, run)) };
  run.aggregator.add(result);
  await run.output.batch(() => report.close?.(result));
  await run.callbacks.call("afterTest", result);
}

async function read(
  args: ParserArgs,
  parser: TapParser,
  report: FileReport,
  run: ActiveRun,
): Promise<Omit<FileResult, keyof Job>> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  if (run.aggregator.stopped) cancel();
  run.cancellers.add(cancel);

  const numbers = new NotableNumbers();
  // Only `line` is listened to: a listener for one kind would take that kind from a plugin's `unhandled`.
  parser.on("line", (line) => {
    numbers.add(line);
    report.line?.(line);
    if (line.kind !== "bailout") return;
    run.cancellers.delete(cancel);
    run.halt({ cause: "bail-out", reason: line.bailOut.reason });
    realTimer(BAIL_OUT_GRACE_MS, cancel);
  });

  const stderr = new WholeLines((text) =>
    report.stderr ? report.stderr(text) : run.output.writeError(text),
  );
  const [startedAt, started] = [Date.now(), now()];
  const sink: Sink = {
    signal: controller.signal,
    stdout: (chunk) => run.output.batch(() => parser.write(chunk)),
    stderr: (chunk) => stderr.write(chunk),
  };
  const ending = await readSource(args, sink, run.pool).finally(() => run.cancellers.delete(cancel));
  const durationMs = now() - started;
  const tap = parser.end();
  stderr.end();

  const exitedWell = args.ignoreExit === true || (!ending.exitCode && !ending.signal);
  const cancelled = ending.cancelled && !tap.bailOut;
  const ok = tap.ok && exitedWell && !cancelled && ending.error === undefined;
  const { failed, todoPassed } = numbers;
  return { ok, ...ending, cancelled, tap, failed, todoPassed, startedAt, durationMs };
}

/** The numbers that a summary lists. A result that simply passes leaves nothing behind. */
class NotableNumbers {
  readonly failed: number[] = [];
  readonly todoPassed: number[] = [];
  #planned: number | undefined;

  add(line: TapLine): void {
    if (line.depth > 0) return;
    if (line.kind === "plan") this.#planned ??= line.plan.count;
    if (line.kind !== "test") return;
    const { actualOk, type, number } = line.test;
    if (countsAsFailed(line, this.#planned)) this.failed.push(number);
    else if (actualOk && type === "todo") this.todoPassed.push(number);
  }
}
