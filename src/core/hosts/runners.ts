import { decideExitCode } from "./exit.js";

/** What Proofmark needs to know of a runner whose tests fail by throwing. */
export interface Runner {
  readonly name: string;
  /** The identity of the running test, or `undefined` outside any. */
  currentTest(): object | undefined;
  /** Calls `check` when that test ends, or the file if none is given. An error that it returns is a failure. */
  atEnd(test: object | undefined, check: () => Error | undefined): void;
}

/** The runner that this code runs in, by evidence inside the process: a child inherits its environment. */
export function detectRunner(): Runner | undefined {
  const globals = globalThis as Record<string | symbol, unknown>;
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList ?? [];
  if (globals.__vitest_worker__) return unknownRunner("Vitest");
  if (globals[Symbol.for("jest-native-promise")]) return unknownRunner("Jest");
  if (typeof globals.it === "function" && typeof globals.before === "function") return unknownRunner("Mocha");
  if (loaded.includes("NativeModule internal/test_runner/harness")) return unknownRunner("node:test");
  return undefined;
}

/** A runner of which we know only that it ends with the process. */
export function unknownRunner(name = "this runner"): Runner {
  return {
    name,
    currentTest: () => undefined,
    atEnd(_test, check) {
      decideExitCode((exitCode) => {
        const error = check();
        if (error) process.stderr.write(`${error.stack ?? error.message}\n`);
        return error ? exitCode || 1 : exitCode;
      });
    },
  };
}
