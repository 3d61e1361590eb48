import { type Captured, toCaptured } from "./results.js";

const COMPLETE = Symbol("complete");

type Waiting = Captured & { [COMPLETE]: () => Captured };

// The same accessors for every object: fresh ones would give each a hidden class of its own, which is slow.
const ACCESSORS = { results: accessorOf("results"), events: accessorOf("events") };

/** What was captured, with `locate` put off until its results or events are first read. */
export function locatedOnUse({ premature, events }: Captured, locate: () => void): Captured {
  let located: Captured | undefined;
  const complete = (): Captured => {
    if (!located) locate();
    return (located ??= toCaptured(events));
  };
  const waiting = Object.defineProperty({ premature }, COMPLETE, { value: complete });
  Object.defineProperty(waiting, "results", ACCESSORS.results);
  return Object.defineProperty(waiting, "events", ACCESSORS.events) as Captured;
}

function accessorOf(key: keyof Captured): PropertyDescriptor & ThisType<Waiting> {
  return {
    enumerable: true,
    configurable: true,
    get() {
      return this[COMPLETE]()[key];
    },
    set(value: unknown) {
      Reflect.set(this[COMPLETE](), key, value);
    },
  };
}
