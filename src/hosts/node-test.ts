import { createHook, executionAsyncResource } from "node:async_hooks";
import { errorFor } from "./common/assertion-error.js";
import type { Runner } from "./common/runner.js";
import { turnForRejections } from "./common/rejections.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { processScope } from "./unknown-runner.js";

/** What we use of a test's `t`. A suite's has no `after`. */
interface TestContext {
  name: string;
  signal: AbortSignal;
  passed?: boolean;
  after?(hook: () => unknown): void;
}

/** An asynchronous resource. That of a test or a hook can give its `t`. */
interface Resource {
  getRunArgs?(): { ctx?: TestContext } | undefined;
}

/** node:test, if it has been loaded. Each of its tests is an asynchronous resource, and owns what it starts. */
export function nodeTestRunner(): Runner | undefined {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  if (!loaded?.includes("NativeModule internal/test_runner/harness")) return undefined;
  const file = processScope("node:test");
  const owners = new WeakMap<Resource, TestScope>();
  // Node 20 makes a new `t` each time that it is asked for one, but the signal stays.
  const spans = new WeakMap<AbortSignal, TestScope>();

  function current(): TestScope | undefined {
    const resource: Resource = executionAsyncResource();
    if (!resource.getRunArgs) return owners.get(resource);
    const t = resource.getRunArgs()?.ctx;
    if (!t?.after || t.name === "<root>") return undefined;
    if (!spans.has(t.signal)) spans.set(t.signal, spanOf(t, file));
    return spans.get(t.signal);
  }

  let busy = false;
  createHook({
    init(_id, _type, _trigger, resource) {
      // Adding a hook to a test makes a resource too.
      if (busy) return;
      busy = true;
      const owner = current();
      busy = false;
      if (owner) owners.set(resource, owner);
    },
  }).enable();
  return { hub: () => (current() ?? file).hub };
}

function spanOf(t: TestContext, file: TestScope): TestScope {
  const scope = throwingScope("node:test", file);
  // Added from a hook, so that it follows those that the test adds later.
  t.after?.(() =>
    t.after?.(async () => {
      const turn = turnForRejections(scope, t.passed === false);
      if (turn) await turn;
      const error = errorFor(scope.end(t.passed === false));
      if (error) throw error;
    }),
  );
  return scope;
}
