import type { Completion } from "./attempt.js";
import type { Site } from "./events.js";
import { type Callable, locate } from "./site.js";

/** One call of the outermost assertion. Every assertion made inside it blames the same line. */
export class Call {
  /** Whether any event has been sent for it. */
  reported = false;
  #site: Site | undefined;
  #afterwards: ((outcome?: Completion) => void)[] | undefined;
  readonly #entry: Callable;
  readonly #skip: number;
  readonly #callback: Callable | undefined;

  constructor(entry: Callable, skip: number, callback: Callable | undefined) {
    this.#entry = entry;
    this.#skip = skip;
    this.#callback = callback;
  }

  /** The line to blame. It is looked up on first use, which must come while `entry` is on the stack. */
  site(): Site {
    return (this.#site ??= locate(this.#entry, this.#skip, this.#callback));
  }

  /**
   * Finds the line now, because an inner assertion is starting. A stack trace is cut at the newest call of the
   * function given, so in an assertion that calls itself we cut at `body`, which only the outer call has run.
   */
  pin(inner: Callable, body: Callable): void {
    this.#site ??= locate(inner === this.#entry ? body : this.#entry, this.#skip, this.#callback);
  }

  /** Marks the start of the assertion's body. Actions given to {@link afterwards} now wait for its end. */
  begin(): void {
    this.#afterwards = [];
  }

  /** Runs `action` once the assertion has sent all its events: at the end of its body, or now if that is past. */
  afterwards(action: (outcome?: Completion) => void): void {
    if (this.#afterwards) this.#afterwards.push(action);
    else action();
  }

  /** Marks the end of the body, and runs the actions that waited for it. */
  finish(outcome: Completion): void {
    const actions = this.#afterwards ?? [];
    this.#afterwards = undefined;
    for (const action of actions) action(outcome);
  }
}
