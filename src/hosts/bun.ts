import { AsyncLocalStorage } from "node:async_hooks";
import { endOrThrow } from "./common/rejections.js";
import { globals, type Runner } from "./common/runner.js";
import type { TestScope } from "./common/test-scope.js";
import { throwingScope } from "./common/throwing.js";

type Hook = (hook: () => Promise<void>) => void;

/** What we use of `bun:test`. Each function throws where it does not apply. */
interface Api {
  afterAll: Hook;
  onTestFinished: Hook;
  aroundEach(hook: (run: () => Promise<unknown>) => Promise<void>): void;
}

const NAME = "bun test";
const PRELOAD = "Make the test serial, or let Proofmark reach every file: bun test --preload proofmark.";

/** `bun test`, if this code runs in it. It loads a module once for all files, and emits no exit event. */
export function bunRunner(): Runner | undefined {
  const api = globals.Bun ? (process.getBuiltinModule("bun:test") as Api | undefined) : undefined;
  if (!api || !isTesting(api)) return undefined;
  // Outlives every file, and so holds the plugins. Whatever is left open in it is checked when its file ends.
  const outside: TestScope = throwingScope(NAME, undefined, {
    unwatched: () => (accepts(() => api.afterAll(endFile)) ? undefined : PRELOAD),
  });
  const endFile = (): Promise<void> => endOrThrow(outside, false, "go on");

  // The only hook that can tell concurrent tests apart. It reaches the file that imports us first, or all if preloaded.
  const running = new AsyncLocalStorage<TestScope>();
  accepts(() =>
    api.aroundEach(async (run) => {
      const scope = throwingScope(NAME, outside);
      await running.run(scope, run);
      await endOrThrow(scope);
    }),
  );

  let serial: TestScope | undefined;
  function serialTest(): TestScope | undefined {
    if (serial && !serial.ended) return serial;
    const end = (): Promise<void> => endOrThrow(serial ?? outside);
    if (!accepts(() => api?.onTestFinished(end))) return undefined;
    // Again for each check that waits: a hook that is added from another `onTestFinished` never runs.
    return (serial = throwingScope(NAME, outside, { watch: () => accepts(() => api?.onTestFinished(end)) }));
  }
  return { hub: () => (running.getStore() ?? serialTest() ?? outside).hub };
}

function isTesting(api: Api): boolean {
  try {
    api.afterAll(() => Promise.resolve());
    return true;
  } catch (error) {
    // A concurrent test refuses the hook too.
    return !/outside (of )?the test runner/.test(String(error));
  }
}

function accepts(register: () => void): boolean {
  try {
    register();
    return true;
  } catch {
    return false;
  }
}
