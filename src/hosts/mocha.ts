import { AsyncLocalStorage, AsyncResource } from "node:async_hooks";
import { ownRequire } from "../platform/own-files.js";
import { errorFor } from "./common/assertion-error.js";
import { globals, type Runner } from "./common/runner.js";
import { claimRejection, turnForRejections } from "./common/rejections.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";
import { processScope } from "./common/process-scope.js";

type Done = (error?: unknown) => void;

interface Suite {
  parent?: Suite;
  afterAll(title: string, hook: () => void): void;
}

/** A test or a hook. */
interface Runnable {
  type: string;
  title: string;
  parent?: Suite;
  pending: boolean;
  ctx?: { currentTest?: Runnable };
  run: (this: Runnable, done: Done) => void;
}

const LIBRARY = /[\\/]mocha[\\/]lib[\\/]mocha\.c?js$/;
const COMMAND = /[\\/]mocha[\\/]lib[\\/](cli[\\/]cli|cli[\\/]run|nodejs[\\/]worker)\.c?js$/;

/** Mocha, if it is running tests in this process. That it has been imported is not enough. */
export function mochaRunner(): Runner | undefined {
  const copies = mochaCopies() as { Runnable: { prototype: Runnable } }[];
  return copies.length > 0 ? follow(copies.map(({ Runnable }) => Runnable.prototype)) : undefined;
}

/** The exports of each copy of Mocha that may be running tests in this process. */
export function mochaCopies(): object[] {
  const { cache } = ownRequire();
  const loaded = Object.keys(cache);
  const hasInterface = typeof globals.it === "function" || typeof globals.suiteSetup === "function";
  if (!hasInterface && !loaded.some((file) => COMMAND.test(file))) return [];
  return loaded
    .filter((file) => LIBRARY.test(file))
    .map((file) => cache[file]?.exports as { Runnable?: unknown })
    .filter(({ Runnable }) => Runnable);
}

function follow(prototypes: Runnable[]): Runner {
  const running = new AsyncLocalStorage<TestScope | undefined>();
  const tests = new WeakMap<Runnable, TestScope>();
  const roots = new WeakSet<Suite>();
  let outside = processScope("Mocha");

  // A worker of `--parallel` has no exit code that counts, so the run's last hook does the checking.
  function endRun(): void {
    const error = errorFor(outside.takeFailures());
    outside = processScope("Mocha");
    if (error) throw error;
  }

  // Mocha has reported a test by the time of its "after each" hooks, so they are no part of it.
  function spanOf(runnable: Runnable): TestScope | undefined {
    const beforeEach = runnable.title.startsWith('"before each"') ? runnable.ctx?.currentTest : undefined;
    const test = runnable.type === "test" ? runnable : beforeEach;
    if (test && tests.get(test)?.ended !== false) tests.set(test, throwingScope("Mocha", outside));
    return test && tests.get(test);
  }

  for (const prototype of prototypes) {
    const { run } = prototype;
    prototype.run = function (done) {
      const root = this.parent && rootOf(this.parent);
      if (root && !roots.has(root)) {
        roots.add(root);
        root.afterAll("Proofmark", endRun);
        process.off("unhandledRejection", claimRejection).on("unhandledRejection", claimRejection);
      }
      const scope = spanOf(this);
      // The next test starts from here, and must not inherit the scope in which this one called `done`.
      const next = AsyncResource.bind(done);
      running.run(scope, () => run.call(this, (error) => finish(this, scope, error, next)));
    };
  }
  return { hub: () => (running.getStore() ?? outside).hub };
}

function finish(runnable: Runnable, scope: TestScope | undefined, error: unknown, next: Done): void {
  const cutShort = Boolean(error) || runnable.pending;
  if (!scope || (runnable.type === "hook" && !cutShort)) return next(error);
  const end = (): void => {
    const failure = errorFor(scope.end(cutShort));
    next(error ?? failure);
  };
  const turn = turnForRejections(scope, cutShort);
  if (turn) void turn.then(end);
  else end();
}

function rootOf(suite: Suite): Suite {
  return suite.parent ? rootOf(suite.parent) : suite;
}
