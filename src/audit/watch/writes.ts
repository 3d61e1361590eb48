import { format, types } from "node:util";
import { stackAbove } from "../../platform/stack.js";
import { currentEffects, isInCallback } from "./effects.js";
import { patches } from "./patch.js";

// The console's other methods print through these. A runner's console may not use the streams at all.
const METHODS = "log info debug warn error trace dir dirxml table group groupCollapsed count".split(" ");
const FRAMES_KEPT = 10;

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
  if (!effects || isInCallback(effects)) return false;
  effects.writes.push({ through, text: text(), stack: stackAbove(record, FRAMES_KEPT) });
  return true;
}

function isSpy(method: object): boolean {
  return Boolean(Reflect.get(method, "mock") ?? Reflect.get(method, "isSinonProxy"));
}
