import { ActiveRun } from "./active-run.js";
import type { Aggregator } from "./aggregator.js";
import { CallbackList } from "./callbacks.js";
import { checkOptions, checkStrings } from "./options.js";
import { runFiles } from "./run-files.js";
import type { Callbacks, Formatter, HarnessOptions } from "./types.js";

/** Runs programs that print TAP, reports on them, and judges them. */
export class Harness {
  /** The options that it was made with. */
  readonly options: Readonly<HarnessOptions>;
  readonly #callbacks = new CallbackList();
  readonly #formatters = new WeakMap<Aggregator, Formatter>();

  constructor(options: HarnessOptions = {}) {
    checkOptions(options);
    this.options = { ...options };
    for (const [name, callback] of Object.entries(options.callbacks ?? {}))
      this.#callbacks.add(name, callback);
  }

  /** Adds a callback, for every later run. */
  on<Name extends keyof Callbacks>(name: Name, callback: Callbacks[Name]): this {
    this.#callbacks.add(name, callback);
    return this;
  }

  /** Runs the files and writes the report. Failing tests do not reject: read `ok` or `status`. */
  async runtests(files: readonly string[]): Promise<Aggregator> {
    checkStrings("The files to run", files);
    const run = new ActiveRun(files, this.options, new CallbackList(this.#callbacks));
    const { aggregator, callbacks } = run;
    try {
      for (const plugin of this.options.plugins ?? []) await plugin.load(run, []);
      const formatter = run.makeFormatter();
      this.#formatters.set(aggregator, formatter);
      await callbacks.call("beforeRuntests", run);
      await runFiles(run, formatter);
      run.stopClock();
      await callbacks.call("afterRuntests", aggregator);
      run.finish();
      await run.output.drained();
      await this.summary(aggregator);
    } finally {
      run.finish();
      await run.output.drained();
    }
    run.output.throwIfLost();
    return aggregator;
  }

  /** Has the formatter write the summary. Override it to write another, or to add to it. */
  summary(aggregator: Aggregator): void | Promise<void> {
    return this.#formatters.get(aggregator)?.summary(aggregator);
  }
}

/** Runs the files with a new {@link Harness}. */
export async function runtests(files: readonly string[], options?: HarnessOptions): Promise<Aggregator> {
  return new Harness(options).runtests(files);
}
