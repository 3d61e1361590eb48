import { format, types } from "node:util";
import type { Callable } from "../../core/site.js";
import { parseFrames } from "../../text/frames.js";
import { currentEffects } from "./effects.js";
import { patches } from "./patch.js";

// The console's other methods print through these. A runner's console may not use the streams at all.
const METHODS = "log info debug warn error trace dir dirxml table group groupCollapsed count".split(" ");

/** Records, and holds back, what audited calls print. All other output goes on as usual. */
export function watchWrites(): void {
  for (const method of METHODS) {
    patches.add(console, method, (args, proceed, original) => {
      const recorded = record(`console.${method}`, () => format(...args));
      // A spy still gets the call, since the verdict may depend on it.
      return recorded && !isSpy(original) ? undefined : proceed();
    });
  }
  for (const stream of ["stdout", "stderr"] as const) {
    patches.add(process[stream], "write", (args, proceed) => {
      const [chunk] = args;
      const text = (): string => (types.isUint8Array(chunk) ? Buffer.from(chunk).toString() : String(chunk));
      if (chunk === "" || !record(`process.${stream}.write`, text)) return proceed();
      const done = args.at(-1);
      if (typeof done === "function") void Promise.resolve().then(done as () => void);
      return true;
    });
  }
}

function record(through: string, text: () => string): boolean {
  const effects = currentEffects();
  if (!effects || effects.callbacks.some(isRunning)) return false;
  effects.writes.push({ through, text: text(), stack: stackAbove(record) });
  return true;
}

function isSpy(method: object): boolean {
  return Boolean(Reflect.get(method, "mock") ?? Reflect.get(method, "isSinonProxy"));
}

// V8 leaves out every frame when the function to start from is not on the stack. It cannot look for a bound
// function or a proxy.
function isRunning(fn: Callable): boolean {
  if (Function.prototype.toString.call(fn).endsWith("{ [native code] }")) return false;
  return parseFrames(stackAbove(fn)).length > 0;
}

function stackAbove(fn: Callable): string {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, fn);
  return String(holder.stack);
}
