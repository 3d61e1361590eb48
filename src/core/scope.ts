import { AsyncLocalStorage } from "node:async_hooks";
import { shared } from "../text/shared.js";
import type { Call } from "./call.js";
import type { Hub } from "./hub.js";
import type { Callable } from "./site.js";

/** What is in force for the running code. It follows `await`, timers and callbacks. */
export interface Scope {
  /** Where events go, if not to the host. */
  readonly hub?: Hub | undefined;
  /** The outermost assertion whose body is running. */
  readonly call?: Call | undefined;
  /** The user's callback that Proofmark is running. */
  readonly callback?: Callable | undefined;
  /** A TODO holds for one hub, so it reaches into no capture or subtest. */
  readonly todo?: { readonly reason: string; readonly hub: Hub } | undefined;
}

const storage = shared("scope", () => new AsyncLocalStorage<Scope>());
const TOP: Scope = {};

export function currentScope(): Scope {
  return storage.getStore() ?? TOP;
}

/** Runs `fn`, and all that it starts, in `scope`. */
export function runInScope<Value>(scope: Scope, fn: () => Value): Value {
  return storage.run(scope, fn);
}
