import { nextTurn } from "../../platform/clock.js";
import { endOrThrow } from "./rejections.js";
import type { Runner } from "./runner.js";
import type { TestScope } from "./test-scope.js";
import { throwingScope } from "./throwing.js";

/** A runner's functions that register code to run before and after each test. */
export interface TestHooks {
  beforeEach(hook: () => void): unknown;
  afterEach(hook: () => Promise<void> | void): unknown;
}

/** A {@link Runner} that learns of each test through hooks. A test that they do not reach counts as outside. */
export interface HookedRunner extends Runner {
  follow(hooks: TestHooks): void;
}

/** Gives each test a scope from its `beforeEach` to its `afterEach`. Tests that overlap share one. */
export function hookedRunner(name: string, outside: TestScope): HookedRunner {
  let current: TestScope | undefined;
  let running = 0;
  return {
    hub: () => (current ?? outside).hub,
    follow(hooks) {
      hooks.beforeEach(() => {
        running++;
        current ??= throwingScope(name, outside);
      });
      hooks.afterEach(async () => {
        const scope = current;
        // A runner skips our `beforeEach` if an earlier one has failed.
        if (!scope || --running > 0) return;
        // After a synchronous test this hook may come at once, before anything that the test has left in a promise.
        if (!scope.hub.waiting) await nextTurn();
        if (running > 0 || current !== scope) return;
        current = undefined;
        await endOrThrow(scope);
      });
    },
  };
}
