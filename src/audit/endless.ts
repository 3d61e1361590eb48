import type { Context, Script } from "node:vm";

let runner: { context: Context; script: Script } | undefined;

/**
 * Calls `fn`, and stops it if it has not returned after `ms`. An empty string or a 0 can send a sound assertion into
 * an endless loop, and only V8 itself can end one.
 */
export function stopIfEndless(ms: number, fn: () => unknown): { value: unknown } | undefined {
  const vm = process.getBuiltinModule("node:vm");
  runner ??= { context: vm.createContext({}), script: new vm.Script("run()") };
  let ending: { value: unknown } | { error: unknown } | undefined;
  runner.context.run = (): void => {
    try {
      ending = { value: fn() };
    } catch (error) {
      ending = { error };
    }
  };
  try {
    runner.script.runInContext(runner.context, { timeout: Math.ceil(ms) });
  } catch {
    // Only the time limit throws here, and then there is no ending.
  }
  if (ending && "error" in ending) throw ending.error;
  return ending;
}
