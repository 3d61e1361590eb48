import { judge } from "../core/ending.js";
import { type Event, resultAt, type Site } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import type { Hub } from "../core/hub.js";
import { shared } from "../platform/shared.js";
import { complain } from "../text/usage.js";
import { checkSilence, readReturned } from "./returned.js";

/** A call that has ended without a throw. */
interface Return {
  hub: Hub;
  events: readonly Event[];
  /** A failure for each check that it left running. */
  unfinished: readonly Event[];
  value: unknown;
  /** Whether `value` is an `expect(x)` on which nothing was asserted. */
  unchecked: boolean;
  args: readonly unknown[];
  site: Site;
}

const expecting = shared("expectsResult", () => new WeakSet<Hub>());

/** Records that a library which reports its passes is at work, so that silence on this hub is no pass. */
export function expectResult(hub: Hub): void {
  expecting.add(hub);
}

/** Adds the result that a returned value stands for, unless the events say the same already. Throws a complaint. */
export function conclude({ hub, events, unfinished, value, unchecked, args, site }: Return): void {
  if (unfinished.length > 0)
    throw complain("left-running", `The assertion left something unfinished:\n${failureReport(unfinished)}`);
  if (hub.bailOut !== undefined)
    return hub.send(resultAt(site, false, undefined, `Bail out!  ${hub.bailOut}`));
  if (hub.skipAll !== undefined) {
    return hub.send({ ...resultAt(site, true, undefined), directive: "skip", reason: hub.skipAll });
  }

  if (hub.count === 0 && expecting.has(hub))
    throw complain("no-result", "The assertion gave no result, though its library reports every pass.");
  if (unchecked) throw complain("malformed", "The assertion returned expect(...), and called no matcher.");
  const returned = readReturned(value, args);
  if (hub.count === 0 && !returned) checkSilence(value, args);
  const { pass, diag, ...comparison } = returned ?? { pass: true, diag: "" };
  const saidNo = events.some((event) => event.type === "result" && !event.pass);
  if (hub.planned !== undefined && (hub.planned !== hub.count || hub.count === 0)) {
    hub.send(resultAt(site, false, undefined, judge(hub).messages[0] ?? "No tests run!"));
  } else if (hub.count === 0 || (!pass && !saidNo)) {
    hub.send({ ...resultAt(site, pass, undefined, diag), ...comparison });
  }
}
