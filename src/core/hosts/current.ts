import { shared } from "../../text/shared.js";
import { refuse } from "../../text/usage.js";
import type { Hub } from "../hub.js";
import type { Scope } from "../scope.js";
import type { Host } from "./host.js";
import { detectRunner, unknownRunner } from "./runners.js";
import { tapHost } from "./tap-host.js";
import { throwHost } from "./throw-host.js";

const state = shared<{ host?: Host }>("host", () => ({}));

/**
 * Chooses where results go, instead of detecting it: `"tap"` prints TAP and sets the exit code, and `"throw"`
 * is silent on a pass and throws an `AssertionError` on a failure.
 */
export function setHost(host: "tap" | "throw"): void {
  if (host !== "tap" && host !== "throw") refuse("The host", '"tap" or "throw"', host);
  state.host = host === "tap" ? tapHost() : throwHost(detectRunner() ?? unknownRunner());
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
  const runner = detectRunner();
  return runner ? throwHost(runner) : tapHost();
}
