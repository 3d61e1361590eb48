import { nextTurn } from "../../platform/clock.js";
import { workerLibrary } from "../../platform/lazy-modules.js";
import { showError } from "../../text/show-error.js";
import { refuse } from "../../text/usage.js";
import { defineTool } from "../../core/define-assertion.js";
import { type Event, isFailure } from "../../core/events.js";
import { forward } from "../../core/forward.js";
import type { ResultSource } from "../../core/hub.js";
import { runInScope } from "../../core/scope.js";
import { openChannel } from "./channel.js";

/** What {@link joinWorker} needs of a `Worker` of `node:worker_threads`. */
export interface WorkerThread {
  readonly threadId: number;
  on(event: "error", listener: (error: unknown) => void): unknown;
  on(event: "exit", listener: (exitCode: number) => void): unknown;
}

const HOW = "a function that starts a worker, such as () => new Worker(file)";
const SILENT = "Start it inside the callback, and make an assertion in it.";

/**
 * Calls `start`, which must start a worker thread, and reports that worker's results as results of the current
 * run. Resolves, once it has ended, to whether all passed. A crash, an exit code or silence is a failed result.
 *
 * - The results keep the worker's own places, and what it sent before a crash or a termination is reported.
 * - A plan in the worker counts its own results, and one that is not met is a failed result.
 * - `skipAll` in the worker is one skipped result, and `bailOut` bails out.
 * - If the parent calls `doneTesting` first, the plan is printed once its workers have ended. If the parent's
 *   process, subtest or test ends first, that is a failed result.
 * - Values cross by structured clone. One that cannot, such as a function, crosses as its printed form.
 */
export const joinWorker = defineTool((ctx, start: () => WorkerThread): Promise<boolean> => {
  if (typeof start !== "function") refuse("The argument of joinWorker", HOW, start);
  const [channel, worker] = openChannel(() => ctx.invoke(start) as WorkerThread | undefined);
  if (typeof worker?.on !== "function" || !(worker.threadId >= 0)) {
    channel.close();
    refuse("What the callback of joinWorker returns", "the Worker that it has started", worker);
  }

  const tally = { results: 0, passed: true, bailed: false };
  const errors: unknown[] = [];
  // Within the call, so that a throwing host throws once, at its end.
  const inCall = (step: () => void): void => {
    try {
      runInScope({ ...ctx.scope, call: ctx.call }, step);
    } catch (error) {
      errors.push(error);
    }
  };
  const receive = (message: unknown): void => {
    const event = message as Event;
    if (tally.bailed) return;
    if (event.type === "result") tally.results++;
    tally.bailed = event.type === "bail";
    tally.passed &&= !tally.bailed && !isFailure(event);
    inCall(() => forward(ctx, event.type === "result" ? { ...event, depth: null } : event));
  };
  const drain = (): void => {
    const next = (): { message: unknown } | undefined =>
      workerLibrary().receiveMessageOnPort(channel as never);
    for (let received = next(); received; received = next()) receive(received.message);
  };
  channel.onmessage = (message) => receive((message as { data: unknown }).data);
  channel.unref();

  let crash: { error: unknown } | undefined;
  worker.on("error", (error: unknown) => (crash ??= { error }));
  const exited = new Promise<number>((resolve) => worker.on("exit", resolve));
  const verdict = exited.then((exitCode) => {
    drain();
    ctx.hub.sources?.delete(source);
    channel.close();
    const fail = (name: string, diag: string): void =>
      inCall(() => (tally.passed = ctx.ok(false, name, diag)));
    if (crash) fail("the worker crashed", showError(crash.error));
    else if (exitCode !== 0) fail("the worker broke off", `It was terminated, or exited with ${exitCode}.`);
    else if (tally.results === 0 && !tally.bailed) fail("the worker reported no result", SILENT);
    if (errors.length > 0) throw errors[0];
    return tally.passed;
  });
  // A turn of the loop later, when this call has been settled and its pending check repaid.
  const source: ResultSource = { drain, ended: exited.then(nextTurn) };
  (ctx.hub.sources ??= new Set()).add(source);
  return verdict;
});
