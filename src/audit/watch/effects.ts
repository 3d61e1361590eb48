import { AsyncLocalStorage } from "node:async_hooks";
import type { ResultEvent } from "../../core/events.js";
import type { Callable } from "../../core/site.js";
import { shared } from "../../platform/shared.js";
import { stackAbove } from "../../platform/stack.js";
import { parseFrames } from "../../text/frames.js";

/** Something that a call let loose, where nobody could receive it. */
type Stray = { type: "rejection" | "exception"; error: unknown } | { type: "result"; result: ResultEvent };

/** One addition to the count that `expect.assertions` checks. */
export interface Count {
  /** The count afterwards. */
  total: number;
  /** Whether a custom matcher made it, by calling `expect` itself. */
  inMatcher: boolean;
  /** The matcher that was counted, if the stack names it. */
  matcher: string | undefined;
}

/** What one call, and all that it started, did besides giving its result. */
export interface Effects {
  /** The functions among its arguments. What they print is not the assertion's doing. */
  readonly callbacks: readonly Callable[];
  readonly writes: { through: string; text: string; stack: string }[];
  readonly strays: Stray[];
  /** Each time that it added to a runner's count of assertions. Recorded only if `countsAssertions` is set. */
  readonly counts: Count[];
  readonly countsAssertions: boolean;
  /** Whether it started a timer or a request. */
  startedWork: boolean;
  /** Its timers and requests that may not have ended, by their asynchronous ids. */
  readonly work: Map<number, object>;
  /** Cleared when the audit ends. From then on nothing is held back, since nobody would report it. */
  watched: boolean;
}

const storage = shared("auditEffects", () => new AsyncLocalStorage<Effects | undefined>());

/** The effects of the audited call that the running code descends from, if there is one. */
export function currentEffects(): Effects | undefined {
  const effects = storage.getStore();
  return effects?.watched ? effects : undefined;
}

/** Runs `fn`, and puts all that it starts down to `effects`, or to no call. */
export function attribute<Value>(effects: Effects | undefined, fn: () => Value): Value {
  return storage.run(effects, fn);
}

/** Stops following calls, until the next. Each storage that is left on slows down every promise of the process. */
export function stopAttributing(): void {
  storage.disable();
}

/** Whether a function among the call's arguments is running, so that what happens is not the assertion's doing. */
export function isInCallback({ callbacks }: Effects): boolean {
  // V8 leaves out every frame when the function to start from is not on the stack. It cannot look for a bound
  // function or a proxy.
  return callbacks.some(
    (fn) =>
      !Function.prototype.toString.call(fn).endsWith("{ [native code] }") &&
      parseFrames(stackAbove(fn, 10)).length > 0,
  );
}
