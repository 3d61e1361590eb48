import { AsyncLocalStorage } from "node:async_hooks";
import nodeConsole from "node:console";
import { format } from "node:util";
import { attempt, type Eventually, unwrap } from "../../core/attempt.js";
import { locate } from "../../core/site.js";
import type { Place } from "../../text/frames.js";
import { type Interceptor, Patches } from "../../platform/patch.js";
import { realProcess } from "../../platform/real-process.js";
import { shared } from "../../platform/shared.js";
import { isError } from "../../text/show-error.js";
import { UsageError } from "../../text/usage.js";

/** A warning that was caught, and the line that gave it. */
export interface Warning extends Place {
  readonly source: "console.warn" | "process.emitWarning";
  readonly text: string;
  /** Its type and its code, where it has them. */
  readonly categories: readonly string[];
}

/** Reads a call as a warning. A call that is none goes on as usual. */
type Reader = (args: unknown[]) => Omit<Warning, keyof Place> | undefined;

// The lists of all the calls that the running code descends from.
const catchers = shared("warningCatchers", () => new AsyncLocalStorage<readonly Warning[][]>());

/** Runs `fn`, holds back the warnings that it gives until it has settled, and hands them to `next`. */
export function catchWarnings<Returned, Value>(
  fn: () => Returned,
  next: (warnings: Warning[]) => Value,
): Eventually<Returned, Value> {
  const warnings: Warning[] = [];
  const patches = new Patches();
  return attempt(
    () => {
      listen(patches, warnings);
      return catchers.run([...(catchers.getStore() ?? []), warnings], fn);
    },
    (outcome) => {
      patches.undo();
      unwrap(outcome);
      return next(warnings);
    },
  );
}

function listen(patches: Patches, warnings: Warning[]): void {
  const keep = (read: Reader): Interceptor =>
    function interceptor(args, proceed) {
      const warning = catchers.getStore()?.includes(warnings) ? read(args) : undefined;
      if (!warning) return proceed();
      const { file, line } = locate(interceptor, 0, undefined);
      return void warnings.push({ ...warning, file, line });
    };
  const take = (holder: object, key: string, read: Reader): void => {
    if (patches.add(holder, key, keep(read))) return;
    throw new UsageError(`Warnings cannot be caught, because the method ${key} cannot be replaced.`);
  };
  // A runner may have its own `console` and `process`, while Node's modules use the real ones.
  for (const holder of [console, nodeConsole]) take(holder, "warn", readWarn);
  for (const holder of [process, realProcess()]) take(holder, "emitWarning", readEmit);
  patches.add(realProcess(), "nextTick", keep(readTick));
}

const readWarn: Reader = (args) => ({ source: "console.warn", text: format(...args), categories: [] });

const readEmit: Reader = ([warning, second, third]) => {
  const { type, code } = namingOf(second, third);
  // Node refuses these, and the code under test must see that.
  if (![type, code].every((part) => part === undefined || typeof part === "string")) return undefined;
  if (typeof warning === "string") return emitted(warning, type || "Warning", code);
  if (!isError(warning)) return undefined;
  return emitted(warning.message, warning.name, (warning as { code?: unknown }).code);
};

// `import { emitWarning } from "node:process"` keeps the original, which hands its warning to the next tick.
const readTick: Reader = ([task, warning]) =>
  typeof task === "function" && task.name === "doEmitWarning" ? readEmit([warning]) : undefined;

// After the warning come options, or a type and a code. A function may end the arguments at any point.
function namingOf(second: unknown, third: unknown): { type?: unknown; code?: unknown } {
  if (typeof second === "function") return {};
  if (typeof second === "object" && second !== null && !Array.isArray(second)) return second;
  return { type: second, code: typeof third === "function" ? undefined : third };
}

function emitted(text: string, ...names: unknown[]): ReturnType<Reader> {
  const categories = names.filter((name) => typeof name === "string");
  return { source: "process.emitWarning", text, categories };
}
