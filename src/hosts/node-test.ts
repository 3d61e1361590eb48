import { AsyncLocalStorage, createHook, executionAsyncResource } from "node:async_hooks";
import { errorFor } from "./common/assertion-error.js";
import { processScope } from "./common/process-scope.js";
import { turnForRejections } from "./common/rejections.js";
import type { Runner } from "./common/runner.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { tapRun } from "./plain-script.js";

/** What we use of a test's `t`. A suite's has no `after`. */
interface TestContext {
  name: string;
  signal: AbortSignal;
  passed?: boolean;
  after?(hook: () => unknown): void;
}

const OWNER = Symbol("proofmark");

/** An asynchronous resource. That of a test or a hook can give its `t`. */
interface Resource {
  getRunArgs?(): { ctx?: TestContext } | undefined;
  runInAsyncScope?: (fn: () => unknown, self: unknown, ...args: unknown[]) => unknown;
  /** Behind a function, since Node prints the symbols of a promise. */
  [OWNER]?: () => TestScope;
}

type ScopeOf = (t: TestContext | undefined) => TestScope | undefined;

/** node:test, if it has been loaded. That may be for its `mock` alone, so it is the host only once it has tests. */
export function nodeTestRunner(): Runner | undefined {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  if (!loaded?.includes("NativeModule internal/test_runner/harness")) return undefined;
  const file = processScope("node:test");
  // Node 20 makes a new `t` each time that it is asked for one, but the signal stays.
  const scopes = new WeakMap<AbortSignal, TestScope>();
  const scopeOf: ScopeOf = (t) => {
    if (!t?.after || t.name === "<root>") return undefined;
    if (!scopes.has(t.signal)) scopes.set(t.signal, scopeOfTest(t, file));
    return scopes.get(t.signal);
  };
  const { getTestContext } = process.getBuiltinModule("node:test") as {
    getTestContext?: () => TestContext | undefined;
  };
  const current = getTestContext ? followChannel(getTestContext, scopeOf) : followResources(scopeOf);

  // With its first test or hook, node:test starts to wait for the end of the process.
  let registered = false;
  const hasTests = (): boolean =>
    (registered ||=
      process.listeners("beforeExit").some(({ name }) => name === "exitHandler") || !!current());
  process.prependListener("beforeExit", hasTests);

  return {
    hasTests,
    hub() {
      // Until the first test, the file was taken for a plain script. Its plugins and its count are there.
      const script = tapRun();
      file.hub.outer = script.hub;
      return current()?.hub ?? (script.started ? script.hub : file.hub);
    },
  };
}

function followChannel(
  getTestContext: () => TestContext | undefined,
  scopeOf: ScopeOf,
): () => TestScope | undefined {
  const running = new AsyncLocalStorage<{ t: TestContext | undefined }>();
  const { channel } = process.getBuiltinModule("node:diagnostics_channel");
  channel("tracing:node.test:start").bindStore(running, () => ({ t: getTestContext() }));
  // The channel tells nothing of a `beforeEach`, which belongs to its test. To track promises would slow each `await`.
  const options = {
    trackPromises: false,
    init(_id: number, type: string, _trigger: number, resource: Resource): void {
      const run = type === "Test" && resource.runInAsyncScope?.bind(resource);
      if (!run) return;
      resource.runInAsyncScope = (fn, t, ...args) =>
        run(() => running.run({ t: t as TestContext }, () => Reflect.apply(fn, t, args) as unknown), t);
    },
  };
  createHook(options).enable();
  // The context alone would serve, but it takes a continuation for part of whichever test made its promise.
  const importedIn = getTestContext();
  return () => scopeOf(running.getStore()?.t ?? (importedIn && getTestContext()));
}

// Before Node had `getTestContext`: each test is an asynchronous resource, and owns what it starts.
function followResources(scopeOf: ScopeOf): () => TestScope | undefined {
  function owner(): (() => TestScope) | undefined {
    const resource: Resource = executionAsyncResource();
    if (!resource.getRunArgs) return resource[OWNER];
    const scope = scopeOf(resource.getRunArgs()?.ctx);
    return scope && (() => scope);
  }

  let busy = false;
  createHook({
    init(_id, _type, _trigger, resource: Resource) {
      // Adding a hook to a test makes a resource too.
      if (busy) return;
      busy = true;
      const found = owner();
      busy = false;
      if (found) resource[OWNER] = found;
    },
  }).enable();
  return () => owner()?.();
}

function scopeOfTest(t: TestContext, file: TestScope): TestScope {
  const scope = throwingScope("node:test", file);
  // A test that made no check before its end can have no hook any more.
  if (t.signal.aborted) {
    scope.end(t.passed === false);
    return scope;
  }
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
