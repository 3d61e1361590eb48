import { attempt, type Eventually, isThenable } from "../../core/attempt.js";
import type { HubContext } from "../../core/context.js";
import type { Event } from "../../core/events.js";
import { forward } from "../../core/forward.js";
import { Hub } from "../../core/hub.js";
import { runInScope } from "../../core/scope.js";
import type { Callable } from "../../core/site.js";
import { expectResult } from "../../outcome/conclude.js";
import { markThrown } from "../../outcome/thrown.js";
import { complain } from "../../text/usage.js";

/** One test of a library that reports through an object. */
export interface LibraryTest {
  /** Calls `callback` with the library's object, and ends the test as soon as the library lets it. */
  start(callback: (subject: unknown) => Promise<void> | undefined): void;
  /** Called last, once: when nothing is held any more, or after a crash. */
  close(crashed: boolean): void;
}

/** What to do about work that a synchronous callback cannot wait for. */
export const ASYNC = "make the callback async, and await the call.";

/** Stands between such a test and the hub: it passes events on, keeps a crash, and knows when all is over. */
export class LibraryRun {
  readonly ctx: HubContext;
  readonly callback: Callable;
  /** Its own, so that a result which comes after the run is a fault even while the capture is open. */
  readonly #hub: Hub;
  readonly #held = new Set<{ why: string }>();
  #crash: { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(ctx: HubContext, callback: Callable) {
    this.ctx = ctx;
    this.callback = callback;
    // Within the call, so that a throwing host throws at its end and not through the library.
    const write = (event: Event): void => {
      // A bail-out waits until the test has closed.
      if (event.type !== "bail") runInScope({ ...ctx.scope, call: ctx.call }, () => forward(ctx, event));
    };
    this.#hub = new Hub({ write }, ctx.hub);
    expectResult(ctx.hub);
  }

  get crashed(): boolean {
    return this.#crash !== undefined;
  }

  get closed(): boolean {
    return this.#hub.closed;
  }

  /** What follows a crash is its consequence, and is dropped. */
  send(event: Event): void {
    if (!this.#crash) this.#hub.send(event);
  }

  /** Keeps the run open until the function that it returns is called. `why` is for a callback that cannot wait. */
  hold(why: string): () => void {
    const hold = { why };
    this.#held.add(hold);
    return () => {
      this.#held.delete(hold);
      this.#wake?.();
    };
  }

  /** Stops waiting for what is held, as after a bail-out. */
  abandon(): void {
    this.#held.clear();
    this.#wake?.();
  }

  /** Ends the run by throwing `error`, which no layer will read as a failed assertion. */
  crash(error: unknown): void {
    // node-tap leaves a subtest that bailed out by throwing.
    if (this.#hub.bailOut !== undefined) return;
    if (this.closed && !this.#crash) throw error;
    this.#crash ??= { error };
    this.#wake?.();
  }

  /** Calls the user's code for the library, which would take what it throws for a failed result. */
  guard(fn: () => unknown, why: string): Promise<void> | undefined {
    const release = this.hold(why);
    return attempt(fn, (outcome): unknown => {
      if (outcome.threw) this.crash(outcome.error);
      release();
      return undefined;
    }) as Promise<void> | undefined;
  }

  /** Runs the callback in `test`. It returns a promise only if the callback does. */
  drive<Returned>(test: LibraryTest, tool: string): Eventually<Returned, void> {
    const { ctx, callback } = this;
    let returned: unknown;
    const call = (subject: unknown): unknown =>
      (returned = ctx.invoke(() => (callback as (subject: unknown) => unknown)(subject), { callback }));
    try {
      test.start((subject) => this.guard(() => call(subject), "its promise had not settled"));
    } catch (error) {
      this.crash(error);
    }
    if (isThenable(returned)) return this.#wait(test) as Eventually<Returned, void>;
    const last = [...this.#held].at(-1);
    if (last)
      this.crash(complain("left-running", `The callback given to ${tool} returned at once, but ${last.why}`));
    this.#close(test);
    return undefined as Eventually<Returned, void>;
  }

  async #wait(test: LibraryTest): Promise<void> {
    while (!this.#crash && this.#held.size > 0) await new Promise<void>((resolve) => (this.#wake = resolve));
    this.#close(test);
  }

  #close(test: LibraryTest): void {
    test.close(this.crashed);
    this.#hub.close();
    if (this.#crash) throw markThrown(this.#crash.error, "driven");
    if (this.#hub.bailOut !== undefined) this.ctx.bail(this.#hub.bailOut);
  }
}
