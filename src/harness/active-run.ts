import { now } from "../platform/clock.js";
import { useColor } from "../text/color.js";
import { hasMethods } from "../text/kind.js";
import { UsageError } from "../text/usage.js";
import { Aggregator, type Stop } from "./aggregator.js";
import type { CallbackList } from "./callbacks.js";
import { messageOf } from "./errors.js";
import { formatterClass } from "./formatters/by-name.js";
import { StreamOutput } from "./output/output.js";
import type { Callbacks, Formatter, FormatterClass, FormatterName, HarnessOptions, Run } from "./types.js";
import { WorkerPool } from "./workers/pool.js";

/** A {@link Run}, with what only the harness itself needs of it. */
export class ActiveRun implements Run {
  readonly files: readonly string[];
  readonly fileCount: number;
  readonly options: Run["options"];
  readonly output: StreamOutput;
  readonly aggregator: Aggregator;
  readonly callbacks: CallbackList;
  /** For each file in flight, the way to end it. */
  readonly cancellers = new Set<() => void>();
  /** There is one only under the option `workers`. */
  readonly pool: WorkerPool | undefined;

  readonly #started = now();
  /** Cleared once the formatter has been made. */
  #formatter: FormatterClass | undefined;
  #finished = false;

  constructor(files: readonly string[], options: HarnessOptions, callbacks: CallbackList) {
    this.files = Object.freeze([...new Set(files)]);
    this.fileCount = this.files.length;
    this.callbacks = callbacks;
    this.output = new StreamOutput(options.stdout ?? process.stdout, options.stderr ?? process.stderr);
    this.output.onFailure = () => this.halt({ cause: "output", reason: "The report's reader has gone" });
    const { jobs = 1, verbosity = "normal", color = useColor(this.output.isTerminal) } = options;
    this.options = Object.freeze({ ...options, jobs, verbosity, color });
    if (options.workers) this.pool = new WorkerPool((message) => this.output.writeError(`${message}\n`));
    this.aggregator = new (options.aggregator ?? Aggregator)();
    this.#formatter = formatterClass(options.formatter ?? "console");
    if (options.signal?.aborted) this.#onAbort();
    options.signal?.addEventListener("abort", this.#onAbort);
  }

  on<Name extends keyof Callbacks>(name: Name, callback: Callbacks[Name]): void {
    this.callbacks.add(name, callback);
  }

  useFormatter(formatter: FormatterName | FormatterClass): void {
    if (!this.#formatter) throw new UsageError("The report has begun: call useFormatter in a plugin's load.");
    this.#formatter = formatterClass(formatter);
  }

  stop(reason: string): void {
    this.halt({ cause: "call", reason });
  }

  /** Stops the run. The first cause is the one that is reported. */
  halt(stop: Stop): void {
    if (this.#finished) return;
    this.aggregator.stopped ??= stop;
    for (const cancel of this.cancellers) cancel();
  }

  makeFormatter(): Formatter {
    const Class = this.#formatter as FormatterClass;
    this.#formatter = undefined;
    const formatter = new Class(this);
    if (hasMethods(formatter, ["openTest", "summary"])) return formatter;
    throw new UsageError(`The formatter ${Class.name} must have the methods openTest and summary.`);
  }

  /** Notes how long the files took. */
  stopClock(): void {
    this.aggregator.durationMs = now() - this.#started;
  }

  /** Closes the books: nothing that happens later changes the verdict. */
  finish(): void {
    this.#finished = true;
    this.options.signal?.removeEventListener("abort", this.#onAbort);
  }

  readonly #onAbort = (): void =>
    this.halt({ cause: "signal", reason: messageOf(this.options.signal?.reason) });
}
