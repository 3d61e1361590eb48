import type { Hub } from "../core/hub.js";
import { shared } from "../platform/shared.js";
import { UsageError } from "../text/usage.js";

const expecting = shared("expectsResult", () => new WeakSet<Hub>());

/** Records that a library which reports its passes is at work, so that silence on this hub is no pass. */
export function expectResult(hub: Hub): void {
  expecting.add(hub);
}

/** Throws if such a library has reported nothing. */
export function checkReported(hub: Hub): void {
  if (hub.count > 0 || !expecting.has(hub)) return;
  throw new UsageError("The assertion gave no result, though its library reports every pass.");
}
