import { AsyncLocalStorage } from "node:async_hooks";
import { createRequire } from "node:module";
import type { Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";
import { hasMethods } from "../text/kind.js";
import { divertToCaptures, type Reports } from "./ava-assertions.js";
import { useShortStacks } from "./common/assertion-error.js";
import { endOrThrow } from "./common/rejections.js";
import type { Runner } from "./common/runner.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { entryFile } from "./evidence/entry.js";

/** What we use of AVA's class for a test, a hook or an attempt of `t.try`. */
interface Test extends Reports {
  metadata: { inline?: boolean };
  assertError: unknown;
  failWithoutAssertions: boolean;
  teardowns: (() => unknown)[];
  run: (this: Test) => unknown;
  verifyAssertions: (this: Test) => void;
}

const NAME = "AVA";
const WORKER = /[\\/]ava[\\/]lib[\\/]worker[\\/]base\.js$/;
const REPORTS = ["countPassedAssertion", "addFailedAssertion", "failPendingAssertion", "addPendingAssertion"];
const IN_A_TEST = "Make the check in a test or a hook.";

/** How things stood when each test started. */
const starts = new WeakMap<object, { capture: Hub | undefined; hub: Hub; count: number }>();

/**
 * AVA, if this is one of its workers. Its tests are concurrent, and none of its hooks can tell which one is
 * running, so we follow the class that runs them.
 */
export function avaRunner(): Runner | undefined {
  const prototype = WORKER.test(process.argv[1] ?? "") ? testPrototype() : undefined;
  if (!prototype) return undefined;
  useShortStacks();
  const outside = throwingScope(NAME, undefined, { unwatched: () => IN_A_TEST });
  const running = new AsyncLocalStorage<TestScope>();
  const current = (): TestScope => running.getStore() ?? outside;
  const { run, verifyAssertions } = prototype;

  prototype.run = function () {
    const scope = this.metadata.inline ? current() : throwingScope(NAME, outside);
    starts.set(this, { capture: currentScope().hub, hub: scope.hub, count: scope.hub.count });
    // Teardowns run from last to first, so ours follows the user's.
    if (!this.metadata.inline) this.teardowns.push(() => endOrThrow(scope, Boolean(this.assertError)));
    return running.run(scope, () => run.call(this));
  };
  // Our checks are assertions too, but stay out of the count that `t.plan` is about.
  prototype.verifyAssertions = function () {
    const start = starts.get(this);
    if (start && (start.hub.count > start.count || start.hub.waiting)) this.failWithoutAssertions = false;
    verifyAssertions.call(this);
  };
  divertToCaptures(prototype, (test) => starts.get(test)?.capture);
  return { hub: () => current().hub };
}

function testPrototype(): Test | undefined {
  try {
    const { prototype } = (createRequire(entryFile() ?? "")("../test.js") as { default: { prototype: Test } })
      .default;
    return hasMethods(prototype, ["run", "verifyAssertions", "finishAttempt", ...REPORTS])
      ? prototype
      : undefined;
  } catch {
    return undefined;
  }
}
