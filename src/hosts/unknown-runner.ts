import { errorFor } from "./common/assertion-error.js";
import { decideExitCode } from "../platform/exit.js";
import type { Runner } from "./common/runner.js";
import { TestScope, type TestScopeOptions } from "./common/test-scope.js";
import { deliver } from "./common/throwing.js";

/** A runner of which we know only that it ends with the process. All its tests share one hub. */
export function unknownRunner(): Runner {
  const { hub } = processScope("this runner");
  return { hub: () => hub };
}

/** A scope that ends with the process, and reports its failures on stderr and in the exit code. */
export function processScope(runner: string, write: TestScopeOptions["write"] = deliver): TestScope {
  const end = (exitCode: number, crashed: boolean): number => {
    const error = errorFor(scope.end(crashed));
    if (error) process.stderr.write(`${String(error.stack)}\n`);
    return error ? exitCode || 1 : exitCode;
  };
  const scope = new TestScope({ runner, write, watch: () => decideExitCode(end) });
  return scope;
}
