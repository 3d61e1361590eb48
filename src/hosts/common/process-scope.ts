import { decideExitCode } from "../../platform/exit.js";
import { errorFor } from "./assertion-error.js";
import { TestScope, type TestScopeOptions } from "./test-scope.js";
import { deliver } from "./throwing.js";

/** A scope that ends with the process, and reports its failures on stderr and in the exit code. */
export function processScope(runner: string, options: Partial<TestScopeOptions> = {}): TestScope {
  const end = (exitCode: number, crashed: boolean): number => {
    const error = errorFor(scope.end(crashed));
    if (error) process.stderr.write(`${String(error.stack)}\n`);
    return error ? exitCode || 1 : exitCode;
  };
  let watching = false;
  const watch = (): void => {
    if (!watching) decideExitCode(end);
    watching = true;
  };
  const scope = new TestScope({ runner, write: deliver, watch, ...options });
  return scope;
}
