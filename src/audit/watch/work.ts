import { type AsyncHook, createHook } from "node:async_hooks";
import { nextTurn, now, sleep } from "../../platform/clock.js";
import { currentEffects, type Effects } from "./effects.js";

/** The fields that tell how a timer stands. Other work has none of them. */
interface Timer {
  _destroyed?: boolean;
  _idleTimeout?: number;
  hasRef?(): boolean;
}

// Work that calls back once and is then over, unlike a socket.
const REQUEST = /REQ|^(PROCESSWRAP|TCPCONNECTWRAP|QUERYWRAP)$/;
const POLL_MS = 2;

/** A hook that notes the timers and requests that audited calls start. */
export function workHook(): AsyncHook {
  const requests = new Map<number, Effects>();
  return createHook({
    init(id, type, _trigger, resource) {
      const isTimer = type === "Timeout" || type === "Immediate";
      const effects = isTimer || REQUEST.test(type) ? currentEffects() : undefined;
      if (!effects) return;
      effects.work.set(id, isTimer ? resource : {});
      effects.startedWork = true;
      if (!isTimer) requests.set(id, effects);
    },
    after(id) {
      requests.get(id)?.work.delete(id);
      requests.delete(id);
    },
  });
}

/** Waits until the calls have nothing left running that could still give a result, but no longer than `ms`. */
export async function waitForWork(calls: readonly Effects[], ms: number): Promise<void> {
  const deadline = now() + ms;
  const isDue = (work: Timer): boolean =>
    work._destroyed !== true && work.hasRef?.() !== false && (work._idleTimeout ?? 0) < ms;
  const isBusy = (): boolean => calls.some(({ work }) => [...work.values()].some(isDue));
  do {
    await sleep(POLL_MS);
    await nextTurn();
  } while (isBusy() && now() < deadline);
}
