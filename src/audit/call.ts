import { isThenable } from "../core/attempt.js";
import type { Event, ResultEvent } from "../core/events.js";
import type { Hub } from "../core/hub.js";
import type { Callable } from "../core/site.js";
import { observe } from "../outcome/observe.js";
import type { Outcome } from "../outcome/outcome.js";
import { waitAtMost } from "../platform/clock.js";
import { showBrief } from "../text/show.js";
import { blamesTool } from "./origin.js";
import { HANG, read, type Reading, RETURNED } from "./reading.js";
import type { Form, Plan, Row } from "./spec.js";
import { type Snapshot, takeSnapshot } from "./values/snapshot.js";
import { attribute, type Effects } from "./watch/effects.js";
import type { Watch } from "./watch/watcher.js";

/** One audit in progress. */
export interface Audit extends Plan {
  /** The hub that answers for what comes after the audit. */
  hub: Hub;
  watch: Watch;
  runs: Run[];
}

/** What to call. `row` is left out when the arguments are not the user's own. */
interface Request {
  form: Form;
  args: unknown[];
  row?: Row;
  /** Set when others may change the arguments while an asynchronous call waits. Such changes then stay. */
  live?: boolean;
}

/** One call, and all that came of it. */
export interface Run extends Request, Reading {
  /** The call as source text. */
  text: string;
  effects: Effects;
  waited: boolean;
  /** A failed result that blames a line deeper than the call. */
  misplaced: ResultEvent | undefined;
  /** How the arguments changed. The change has been undone. */
  change: string | undefined;
  /** The arguments before that was undone, if they changed while the call waited. */
  afterwards: Snapshot | undefined;
}

/** Calls the assertion once, under watch. */
export async function call(audit: Audit, request: Request): Promise<Run> {
  const { form, args, live = false } = request;
  const text = `${form.name}(${args.map((arg) => showBrief(arg, 80)).join(", ")})`;
  const snapshot = takeSnapshot(args);
  const callbacks = [...snapshot.objects.keys()].filter((part) => typeof part === "function") as Callable[];
  const effects = audit.watch(callbacks);
  const failRun = (result: ResultEvent): void => {
    if (effects.watched) effects.strays.push({ type: "result", result });
    else audit.hub.failRun(result);
  };

  let misplaced: ResultEvent | undefined;
  const write = (event: Event): void => {
    if (event.type === "result" && !event.pass && blamesTool(event)) misplaced ??= event;
  };

  let reading = HANG;
  const keep = (seen: Outcome): Reading => (reading = read(seen));
  const invocation = { fn: form.fn, self: undefined, args, site: RETURNED, failsWith: audit.failsWith };
  const options = { parent: audit.hub, sink: { write, failRun } };
  const returned: unknown = attribute(effects, () => observe(invocation, keep, options));
  const waited = isThenable(returned);
  if (waited) await waitAtMost(audit.timeoutMs, Promise.resolve(returned));

  const afterwards = waited && snapshot.changed(false) !== undefined ? takeSnapshot(args) : undefined;
  const change = snapshot.changed(!(live && waited));
  const run = { ...request, ...reading, text, effects, waited, misplaced, change, afterwards };
  audit.runs.push(run);
  return run;
}
