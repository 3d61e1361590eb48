import { attempt, type Completion, unwrap } from "../../core/attempt.js";
import { currentHub } from "../../core/current-hub.js";
import { currentScope, runInScope } from "../../core/scope.js";
import { wasUnwound } from "../../core/stop.js";

/** A group's callback, and what became of it. No wrapper can hide that it threw, was empty or never ran. */
export class Body {
  /** How it ended, if it ever threw. */
  thrown: Completion | undefined;
  #started = 0;
  #ended = 0;
  #results = 0;
  readonly #fn: () => unknown;

  constructor(fn: () => unknown) {
    this.#fn = fn;
  }

  /** Calls it in the scope of its innermost wrapper, so that a `todo` round it holds. */
  readonly run = (): unknown => {
    const callback = this.#fn;
    const scope = { ...currentScope(), callback };
    const hub = currentHub(scope);
    const { count } = hub;
    this.#started++;
    return attempt(
      () => runInScope(scope, () => callback()),
      (outcome) => {
        this.#ended++;
        this.#results += hub.count - count;
        if (outcome.threw && !wasUnwound(outcome)) this.thrown ??= outcome;
        return unwrap(outcome);
      },
    );
  };

  /** Why it shows nothing, if that is so. The group has had `results`, its wrappers' among them. */
  problem(results: number): string | undefined {
    if (this.#started === 0)
      return "A wrapper did not run the group. It must call the function that it is given.";
    if (this.#ended < this.#started)
      return "A wrapper did not wait for the group. It must await run(), or return it.";
    if (this.#results > 0 && results > 0) return undefined;
    return "The group is empty: no check reported a result. Another library's assertion needs adapt().";
  }
}
