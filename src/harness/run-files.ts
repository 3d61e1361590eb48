import { refuse } from "../text/usage.js";
import type { ActiveRun } from "./active-run.js";
import { messageOf } from "./errors.js";
import type { Job } from "./file-result.js";
import { RuleScheduler } from "./rules.js";
import { runFile } from "./run-file.js";
import { Scheduler } from "./scheduler.js";
import type { Formatter } from "./types.js";

/** Keeps the jobs busy with what the scheduler picks. If anything throws, the children are ended first. */
export async function runFiles(run: ActiveRun, formatter: Formatter): Promise<void> {
  const { aggregator, options } = run;
  const scheduler = options.rules
    ? new RuleScheduler(run.files, options.rules)
    : new (options.scheduler ?? Scheduler)(run.files);
  const running = new Map<Job, Promise<unknown>>();
  const started: string[] = [];
  const thrown: unknown[] = [];

  const fail = (error: unknown): void => {
    thrown.push(error);
    run.stop(messageOf(error));
  };
  const fill = (): void => {
    while (!aggregator.stopped && running.size < options.jobs) {
      const file = scheduler.next([...running.keys()].map((job) => job.file));
      if (file === undefined) return;
      if (typeof file !== "string") refuse("What a scheduler's next returns", "a file or undefined", file);
      const job = { file, index: started.push(file) - 1 };
      const ended = runFile(job, run, formatter).catch(fail);
      running.set(job, ended.then(() => refill(job)).catch(fail));
    }
  };
  const refill = (ended: Job): void => {
    running.delete(ended);
    fill();
  };

  try {
    fill();
  } catch (error) {
    fail(error);
  }
  // A Map's loop also visits what is added on the way.
  for (const ended of running.values()) await ended;
  await run.pool?.close();
  if (thrown.length > 0) throw thrown[0];
  const seen = new Set(started);
  aggregator.notRun = run.files.filter((file) => !seen.has(file));
}
