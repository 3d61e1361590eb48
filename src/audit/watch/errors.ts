import { realProcess } from "../../platform/real-process.js";
import { attribute, currentEffects } from "./effects.js";
import { patches } from "./patch.js";

/**
 * Records, and holds back, the unhandled rejections and uncaught exceptions of audited calls. A listener would not
 * do: it could not keep these from the runner's own listener, and it would stop Node from dying of the others.
 */
export function watchErrors(): void {
  patches.add(realProcess(), "emit", ([event, error], proceed) => {
    const effects = currentEffects();
    if (!effects) return proceed();
    if (event === "unhandledRejection") effects.strays.push({ type: "rejection", error });
    else if (event === "uncaughtException") effects.strays.push({ type: "exception", error });
    // What Node prints for a warning, or a listener at exit, is not the assertion's noise.
    else if (event !== "uncaughtExceptionMonitor") return attribute(undefined, proceed);
    return true;
  });
}
