import type { Callable } from "../../core/site.js";
import { callSites } from "../../platform/stack.js";
import { parseFrames } from "../../text/frames.js";

/** Calls a function with these arguments. */
export type Caller = (fn: Callable, ...args: unknown[]) => unknown;

const FRAMES_SEARCHED = 10;

/**
 * A way to call `test` as if from the user's line that is running. Runners such as node:test and Playwright take
 * the caller of `test` for the place of the test, which their reports show and an editor opens.
 */
export function callerAtTable(): Caller {
  const site = callSites(FRAMES_SEARCHED).find(isUsers);
  const filename = site?.getFileName();
  if (!site || !filename) return (fn, ...args) => fn(...(args as never[]));
  // The place is that in the compiled file, so the runner's source maps apply to it as to any other.
  const lineOffset = (site.getLineNumber() ?? 1) - 2;
  const source = `(fn, ...args) =>\n${" ".repeat((site.getColumnNumber() ?? 1) - 1)}fn(...args)`;
  return process.getBuiltinModule("node:vm").runInThisContext(source, { filename, lineOffset }) as Caller;
}

function isUsers(site: NodeJS.CallSite): boolean {
  return parseFrames(`    at ${site.getFileName() ?? "<anonymous>"}:1`)[0]?.owner === "user";
}
