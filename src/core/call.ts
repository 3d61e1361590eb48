import type { Outcome } from "./attempt.js";
import type { Site } from "./events.js";
import { type Callable, locate } from "./site.js";

/** One call of the outermost assertion. Every assertion made inside it blames the same line. */
export class Call {
  /** Whether any event has been sent for it. */
  reported = false;
  #site: Site | undefined;
  #afterwards: ((outcome?: Outcome) => void)[] | undefined;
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

  /** Looks the line up as an inner assertion starts. If that is `entry` again, only `body` marks the outer call. */
  pin(inner: Callable, body: Callable): void {
    this.#site ??= locate(inner === this.#entry ? body : this.#entry, this.#skip, this.#callback);
  }

  /** From now until {@link finish}, {@link afterwards} waits. */
  begin(): void {
    this.#afterwards = [];
  }

  /** Runs `action` once the assertion has said all that it has to say: now, unless its body is running. */
  afterwards(action: (outcome?: Outcome) => void): void {
    if (this.#afterwards) this.#afterwards.push(action);
    else action();
  }

  finish(outcome: Outcome): void {
    const actions = this.#afterwards ?? [];
    this.#afterwards = undefined;
    for (const action of actions) action(outcome);
  }
}
