import { shared } from "./shared.js";

/** Stands in for a method. `proceed` passes the call on, to an earlier interceptor or to `original`. */
export type Interceptor = (args: unknown[], proceed: () => unknown, original: object) => unknown;

/** One replaced method. It is put back when its last interceptor leaves, in whatever order they leave. */
interface Patch {
  readonly interceptors: Map<Patches, Interceptor>;
  readonly holder: object;
  readonly restore: () => void;
}

const patchOf = shared("patches", () => new WeakMap<object, Patch>());

/** Interceptions of methods such as `console.warn`, which end together. Several sets may share a method. */
export class Patches {
  readonly #patches = new Set<Patch>();

  /** Intercepts a method, once however often it is asked. Returns `false` if the method cannot be replaced. */
  add(holder: object, key: string, interceptor: Interceptor): boolean {
    const method: unknown = Reflect.get(holder, key);
    if (typeof method !== "function") return false;
    const known = patchOf.get(method);
    const patch = known?.holder === holder ? known : replace(holder, key, method as () => unknown);
    if (!patch) return false;
    patch.interceptors.set(this, interceptor);
    this.#patches.add(patch);
    return true;
  }

  /** Ends them all. */
  undo(): void {
    for (const { interceptors, restore } of [...this.#patches].reverse()) {
      interceptors.delete(this);
      if (interceptors.size === 0) restore();
    }
    this.#patches.clear();
  }
}

// Through a proxy, so that a spy still looks like one.
function replace(holder: object, key: string, original: () => unknown): Patch | undefined {
  const interceptors = new Map<Patches, Interceptor>();
  const proxy = new Proxy(original, {
    apply(_, self, args: unknown[]) {
      const waiting = [...interceptors.values()];
      const proceed = (): unknown => {
        const newest = waiting.pop();
        return newest ? newest(args, proceed, original) : Reflect.apply(original, self, args);
      };
      return proceed();
    },
  });
  const wasOwn = Object.hasOwn(holder, key);
  Reflect.set(holder, key, proxy);
  if (Reflect.get(holder, key) !== proxy) return undefined;

  function restore(): void {
    // Whoever has replaced it since will put the proxy back, which by then only passes calls on.
    if (Reflect.get(holder, key) !== proxy) return;
    if (wasOwn) Reflect.set(holder, key, original);
    else Reflect.deleteProperty(holder, key);
  }
  const patch = { interceptors, holder, restore };
  patchOf.set(proxy, patch);
  return patch;
}
