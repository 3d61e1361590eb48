import { isThenable } from "../core/attempt.js";
import type { Event, ResultEvent } from "../core/events.js";
import type { Hub } from "../core/hub.js";
import type { Callable } from "../core/site.js";
import { observe } from "../outcome/observe.js";
import type { Outcome } from "../outcome/outcome.js";
import { now, waitAtMost } from "../platform/clock.js";
import { stopIfEndless } from "./endless.js";
import { blamesTool } from "./origin.js";
import { HANG, read, type Reading, RETURNED } from "./reading.js";
import type { Form, Plan, Row } from "./spec.js";
import { showCall } from "./values/show-call.js";
import { type Change, type Snapshot, takeSnapshot } from "./values/snapshot.js";
import { attribute, type Effects } from "./watch/effects.js";
import type { Watch } from "./watch/watcher.js";

/** One audit in progress. */
export interface Audit extends Plan {
  /** The hub that answers for what comes after the audit. */
  hub: Hub;
  watch: Watch;
  /** Every call adds itself here. */
  runs: Run[];
}

/** What to call. `row` is left out when the arguments are not the user's own. */
interface Request {
  form: Form;
  args: unknown[];
  row?: Row;
  /** Set where only the outcome matters, so that no stack need be read. */
  isRepeat?: boolean | undefined;
  /** The changes to the arguments that are not undone: those made while an asynchronous call waits, or all. */
  keepChanges?: "while-waiting" | "all" | undefined;
  /** How long the call may run before it returns. Without this it is never stopped. */
  stopAfterMs?: number | undefined;
}

/** One call, and all that came of it. */
export interface Run extends Request, Reading {
  /** The call as source text. */
  text: () => string;
  effects: Effects;
  /** Whether it returned a promise. */
  waited: boolean;
  tookMs: number;
  /** Whether it had to be stopped. Its outcome is then `hang`. */
  endless: boolean;
  /** A failed result that blames a line deeper than the call. */
  misplaced: ResultEvent | undefined;
  /** How the arguments changed. */
  change: Change | undefined;
  /** The arguments before a change was undone, if it came while the call waited. */
  afterwards: Snapshot | undefined;
}

/** Calls the assertion once, and records all that it does. */
export async function call(audit: Audit, request: Request): Promise<Run> {
  const { form, args, row, keepChanges, stopAfterMs, isRepeat } = request;
  const readsStacks = row !== undefined && !isRepeat;
  // The user's own objects may change later. Printing is slow, so for all others it waits until a report needs it.
  const shown = readsStacks ? showCall(form, args) : undefined;
  const snapshot = takeSnapshot(args);
  const callbacks = [...snapshot.objects.keys()].filter((part) => typeof part === "function") as Callable[];
  const effects = audit.watch(callbacks, { countsAssertions: readsStacks });
  const failRun = (result: ResultEvent): void => {
    if (effects.watched) effects.strays.push({ type: "result", result });
    else audit.hub.failRun(result);
  };

  let misplaced: ResultEvent | undefined;
  const write = (event: Event): void => {
    if (readsStacks && event.type === "result" && !event.pass && blamesTool(event)) misplaced ??= event;
  };

  const stopped = { endless: false };
  const stoppable = (ms: number) => (): unknown => {
    const ending = stopIfEndless(ms, () => Reflect.apply(form.fn, undefined, args));
    stopped.endless = !ending;
    return ending?.value;
  };

  let reading = HANG;
  const keep = (seen: Outcome): Reading => (reading = stopped.endless ? HANG : read(seen));
  const fn = stopAfterMs === undefined ? form.fn : stoppable(stopAfterMs);
  const { failsWith, returns, matcherName } = audit;
  const declared = { failsWith, returns, isMatcher: matcherName !== undefined };
  const invocation = { fn, self: undefined, args, site: RETURNED, isPlaceIgnored: !readsStacks, ...declared };
  const options = { parent: audit.hub, sink: { write, failRun } };
  const start = now();
  const returned: unknown = attribute(effects, () => observe(invocation, keep, options));
  const waited = isThenable(returned);
  if (waited) await waitAtMost(audit.timeoutMs, Promise.resolve(returned));
  const timing = { waited, tookMs: now() - start, ...stopped };

  const afterwards = waited && snapshot.changed(false) !== undefined ? takeSnapshot(args) : undefined;
  const change = snapshot.changed(!(keepChanges === "all" || (keepChanges && waited)));
  const text = (): string => shown ?? showCall(form, args);
  const run = { ...request, ...reading, ...timing, text, effects, misplaced, change, afterwards };
  audit.runs.push(run);
  return run;
}
