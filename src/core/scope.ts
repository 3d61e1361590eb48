import { AsyncLocalStorage } from "node:async_hooks";
import { shared } from "../platform/shared.js";
import type { Call } from "./call.js";
import type { ResultEvent } from "./events.js";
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
  /** The innermost TODO. */
  readonly todo?: TodoScope | undefined;
}

/** A TODO holds for one hub, so it reaches into no capture or subtest. */
export interface TodoScope {
  readonly reason: string;
  readonly hub: Hub;
  /** The TODO that was innermost when this one began. */
  readonly outer?: TodoScope | undefined;
  /** Told of each failure that it excuses. */
  excuse?: (failure: ResultEvent) => void;
  /** Set once it has been disposed of. */
  ended?: boolean;
}

const storage = shared("scope", () => new AsyncLocalStorage<Scope>());
const TOP: Scope = {};

export function currentScope(): Scope {
  return storage.getStore() ?? TOP;
}

/** The TODO in force for a hub, if any. */
export function todoFor({ todo }: Scope, hub: Hub): TodoScope | undefined {
  while (todo && (todo.ended || todo.hub !== hub)) todo = todo.outer;
  return todo;
}

/** Puts the rest of the running code, and all that it starts, in `scope`. */
export function enterScope(scope: Scope): void {
  storage.enterWith(scope);
}

/** Forgets every scope. Jest loads a new copy of this module for each file, and each would slow down the next. */
export function releaseScopes(): void {
  storage.disable();
}

/** Runs `fn`, and all that it starts, in `scope`. */
export function runInScope<Value>(scope: Scope, fn: () => Value): Value {
  return storage.run(scope, fn);
}
