import { shared } from "../../text/shared.js";
import { refuse } from "../../text/usage.js";
import type { Hub } from "../hub.js";
import type { Scope } from "../scope.js";
import { parentChannelName } from "../workers/channel.js";
import type { Host } from "./host.js";
import { remindOfReportTo } from "./reminder.js";
import { anyRunner, detectRunner, hasRunnerGlobals } from "./runners.js";
import { tapHost } from "./tap-host.js";

const state = shared<{ host?: Host }>("host", () => ({}));

// A runner must be followed from before its first test. The second look is for a later `require("node:test")`.
if (!detectRunner()) void Promise.resolve().then(detectRunner);

/**
 * Chooses where results go, instead of detecting it: `"tap"` prints TAP and sets the exit code, and `"throw"`
 * is silent on a pass and throws an `AssertionError` on a failure.
 */
export function setHost(host: "tap" | "throw"): void {
  if (host !== "tap" && host !== "throw") refuse("The host", '"tap" or "throw"', host);
  useHost(host === "tap" ? tapHost() : anyRunner());
}

/** From now on, results that nothing captures go to this host. */
export function useHost(host: Host): void {
  state.host = host;
}

/** The hub that an assertion called in this scope reports to. */
export function currentHub(scope: Scope): Hub {
  const hub = scopeHub(scope);
  return hub.redirect ?? hub;
}

/** The hub of this scope, even while its events are redirected. */
export function scopeHub(scope: Scope): Hub {
  return scope.hub ?? (state.host ??= detectHost()).hub();
}

function detectHost(): Host {
  // A worker may load a runner too, through the flags that it inherits.
  if (parentChannelName() !== undefined) return tapHost();
  if (detectRunner() || hasRunnerGlobals()) return anyRunner();
  const host = tapHost();
  remindOfReportTo(host.hub());
  return host;
}
