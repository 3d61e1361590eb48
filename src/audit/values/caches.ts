import { types } from "node:util";
import {
  changedAmong,
  changedKeys,
  differs,
  restore,
  type State,
  stateNow,
  type Watched,
} from "./object-state.js";

const LONGEST_CHAIN = 20;

/** The changes that are no caches. The control for one inside an instance: its own getters may make it too. */
export function withoutCaches(states: readonly Watched[], changed: Watched[]): Watched[] {
  const instances = states.filter(([, { kind }]) => kind === "instance");
  if (changed.length === 0 || instances.length === 0) return changed;
  const afterCall = new Map(changed.map(([object, before]) => [object, stateNow(object, before)]));
  for (const [object, before] of changed) restore(object, before);
  const copies = new Map(instances.map(([instance]) => [instance, copyWithGettersRead(instance)]));
  const afterGetters = new Map(
    states
      .map(([object, before]) => [object, stateNow(copies.get(object) ?? object, before), before] as const)
      .flatMap(([object, now, before]) => (differs(before, now) ? [[object, now]] : [])),
  );
  for (const [object, before] of changedAmong(states)) restore(object, before);
  for (const [object, state] of afterCall) restore(object, state);
  return changed.filter(([object, before]) => {
    const [byCall, byGetters] = [afterCall.get(object) as State, afterGetters.get(object)];
    const cached = byGetters && changedKeys(before, byGetters);
    if (!cached || byCall.extensible !== before.extensible) return true;
    return changedKeys(before, byCall).some((key) => !cached.includes(key));
  });
}

// A shallow copy, so that what a getter keeps in private stays off the user's own object.
function copyWithGettersRead(original: object): object {
  let link = Object.getPrototypeOf(original) as object | null;
  const instance = Object.create(link, Object.getOwnPropertyDescriptors(original)) as object;
  for (let left = LONGEST_CHAIN; link !== null && left > 0; left--) {
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(link)))
      if ("get" in field) read(instance, key);
    link = Object.getPrototypeOf(link) as object | null;
  }
  return instance;
}

function read(instance: object, key: string): void {
  try {
    const value: unknown = Reflect.get(instance, key);
    if (types.isPromise(value)) value.catch(() => undefined);
  } catch {
    // A getter that throws, as one of a #private field does on a copy, has filled no cache.
  }
}
