import { errorFor, useShortStacks } from "./common/assertion-error.js";
import { hookedRunner, type TestHooks } from "./common/each-test.js";
import { globals, type Runner } from "./common/runner.js";
import { throwingScope } from "./common/throwing.js";

/** What we use of Deno's global object. */
interface DenoGlobals {
  Deno?: { test?: (() => void) & Partial<TestHooks> };
  addEventListener(type: "unload", listener: () => void): void;
}

const NAME = "deno test";

/** `deno test`, if this code runs in it. Each file has its own globals, and an exit code that does not count. */
export function denoRunner(): Runner | undefined {
  const deno = globals as unknown as DenoGlobals;
  const test = deno.Deno?.test;
  // Any other command has a stand-in that does nothing.
  if (!test || test.name === "noopTest") return undefined;
  useShortStacks();
  const file = throwingScope(NAME);
  deno.addEventListener("unload", () => {
    const error = errorFor(file.end());
    if (error) throw error;
  });
  const runner = hookedRunner(NAME, file);
  if (test.beforeEach && test.afterEach) runner.follow(test as TestHooks);
  return runner;
}
