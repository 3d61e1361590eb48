import { shared } from "../platform/shared.js";
import type { Hub } from "./hub.js";
import type { Scope } from "./scope.js";

/** Where results go that nothing captures. */
export interface Host {
  /** The hub of the run, or of the runner's current test. */
  hub(): Hub;
}

const slot = shared<{ host?: Host; detect?: () => Host }>("host", () => ({}));

/** From now on, results that nothing captures go to this host. */
export function useHost(host: Host): void {
  slot.host = host;
}

/** Says how to find the host, should a result need one before any has been chosen. */
export function useHostDetector(detect: () => Host): void {
  slot.detect ??= detect;
}

/** The hub that an assertion called in this scope reports to. */
export function currentHub(scope: Scope): Hub {
  const hub = scopeHub(scope);
  return hub.redirect ?? hub;
}

/** The hub of this scope, even while its events are redirected. */
export function scopeHub(scope: Scope): Hub {
  if (scope.hub) return scope.hub;
  slot.host ??= slot.detect?.();
  if (!slot.host) throw new Error('No host can take this result. Import Proofmark as "proofmark".');
  return slot.host.hub();
}
