import { shared } from "../../text/shared.js";

/** Stands in for a method. `proceed` makes the original call. */
export type Interceptor = (args: unknown[], proceed: () => unknown, original: object) => unknown;

const patches = shared("auditPatches", () => ({ made: new WeakSet(), undo: [] as (() => void)[] }));

/** Intercepts a method, unless that is done already. Through a proxy, so that a spy still looks like one. */
export function patch(holder: object, key: string, interceptor: Interceptor): void {
  const original: unknown = Reflect.get(holder, key);
  if (typeof original !== "function" || patches.made.has(original)) return;
  const wasOwn = Object.hasOwn(holder, key);
  const proxy = new Proxy(original, {
    apply: (_, self, args: unknown[]) =>
      interceptor(args, () => Reflect.apply(original, self, args), original),
  });
  patches.made.add(proxy);
  Reflect.set(holder, key, proxy);
  patches.undo.unshift(() => {
    // Whoever has replaced it since will put the proxy back, and outside an audit that only passes calls on.
    if (Reflect.get(holder, key) !== proxy) return;
    if (wasOwn) Reflect.set(holder, key, original);
    else Reflect.deleteProperty(holder, key);
  });
}

export function unpatchAll(): void {
  for (const undo of patches.undo.splice(0)) undo();
}
