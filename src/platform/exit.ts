import { envText } from "./env.js";

/**
 * Runs `decide` when the process exits, after the listeners added meanwhile, and exits with the code that it
 * returns. It is told the code so far, and whether an uncaught error is the cause.
 */
export function decideExitCode(
  decide: (exitCode: number, crashed: boolean) => number,
  process: NodeJS.Process = globalThis.process,
): void {
  let crashed = false;
  let decided: number | undefined;
  const verdict = (exitCode: number): number => (decided ??= decide(exitCode, crashed && exitCode !== 0));
  const onExit = (code: number): void => {
    const exitCode = Number(process.exitCode ?? code);
    if (verdict(exitCode) !== exitCode) process.exitCode = decided;
  };
  process.on("exit", onExit);
  // A runner may set the code from an exit listener of its own, and a script may assert in one.
  process.on("beforeExit", () => process.off("exit", onExit).on("exit", onExit));
  // tape calls `process.exit` from its listener, which skips ours. This is the last step of that call.
  process.prependListener("exit", () => {
    const exiting = process as unknown as { reallyExit: (exitCode: number) => never };
    const { reallyExit } = exiting;
    exiting.reallyExit = (exitCode) => reallyExit.call(process, verdict(exitCode) || exitCode);
  });
  process.on("uncaughtExceptionMonitor", () => {
    crashed = process.listenerCount("uncaughtException") === 0;
  });
}

/** Whether the process is running its exit listeners. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** Throws a failure. From an exit listener, that alone would leave the code of `process.exit(0)` as it is. */
export function throwFailure(error: Error): never {
  if (isExiting()) process.exitCode ||= 1;
  throw error;
}

/** Makes an unhandled rejection fatal where Node was told to let it pass. */
export function forbidUnhandledRejections(): void {
  const flags = `${process.execArgv.join(" ")} ${envText("NODE_OPTIONS") ?? ""}`;
  if (!/--unhandled-rejections[= ](none|warn)/.test(flags)) return;
  process.on("unhandledRejection", (reason) => {
    if (process.listenerCount("unhandledRejection") === 1) throw reason;
  });
}
