import { createRequire } from "node:module";
import { known } from "../../libraries/known.js";
import { shared } from "../../platform/shared.js";

// Concurrent cases overlap, so the last to end puts everything back.
const state = shared("forcedColor", () => ({ users: 0, undo: [] as (() => void)[] }));

/** Runs `fn` with colour switched on: in the environment, and in each colour library that `file` could import. */
export async function withColor<Value>(file: string, fn: () => Promise<Value>): Promise<Value> {
  // Loaded first, or a library would take the forced colour for the terminal's.
  const switches = known("colorSwitch").flatMap(({ module, on }) => {
    try {
      return [on(createRequire(file)(module) as never)];
    } catch {
      return [];
    }
  });
  state.users++;
  try {
    for (const [holder, fields] of switches) setWhileColored(holder, fields);
    setWhileColored(process.env, { FORCE_COLOR: "1", NO_COLOR: undefined, NODE_DISABLE_COLORS: undefined });
    return await fn();
  } finally {
    if (--state.users === 0) for (const undo of state.undo.splice(0).reverse()) undo();
  }
}

/** Whether {@link withColor} is running. */
export function isColorForced(): boolean {
  return state.users > 0;
}

/** Sets fields until {@link withColor} ends. `undefined` removes one. */
export function setWhileColored(holder: object, fields: object): void {
  const set = (key: string, value: unknown): unknown =>
    value === undefined ? Reflect.deleteProperty(holder, key) : Reflect.set(holder, key, value);
  for (const [key, value] of Object.entries(fields)) {
    const before: unknown = Reflect.get(holder, key);
    state.undo.push(() => set(key, before));
    set(key, value);
  }
}
