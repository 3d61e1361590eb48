import { types } from "node:util";
import { shownBy } from "./shape.js";

const MUTATORS: PropertyKey[] = ["set", "add", "delete", "clear"];

/**
 * Whether a getter writes to what its object shows, as one does that fills a cache. A comparison that ran it would
 * make the object differ from its equals. It is tried on a stand-in that takes no writes.
 */
export function changesItsObject(value: object, name: PropertyKey): boolean {
  let wrote = false;
  const refuse = (): never => {
    wrote = true;
    throw new TypeError("This object is read-only.");
  };
  const guard = (real: unknown): unknown => {
    if (typeof real !== "object" || real === null) return real;
    const collection = types.isMap(real) || types.isSet(real);
    // On a blank target, since a proxy must give a frozen target's properties as they are.
    return new Proxy(Array.isArray(real) ? [] : {}, {
      get(_, key, self) {
        if (!collection) return guard(Reflect.get(real, key, self));
        const member: unknown = Reflect.get(real, key);
        if (typeof member !== "function") return member;
        return MUTATORS.includes(key) ? refuse : (member.bind(real) as unknown);
      },
      has: (_, key) => key in real,
      getPrototypeOf: () => Object.getPrototypeOf(real) as object | null,
      set: refuse,
      defineProperty: refuse,
      deleteProperty: refuse,
    });
  };
  try {
    const result: unknown = shownBy(value, name, guard(value));
    if (types.isPromise(result)) result.catch(() => undefined);
  } catch {
    // A getter of hidden state does not know the stand-in.
  }
  return wrote;
}
