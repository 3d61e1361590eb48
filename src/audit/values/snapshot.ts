import { showBrief } from "../../text/show.js";
import { changedAmong, changedKeys, restore, type State, stateNow, stateOf } from "./object-state.js";
import { pathTo, type Visit, walk } from "./walk.js";

/** The arguments as they stood before a call. */
export interface Snapshot {
  /** Every object in them. */
  objects: ReadonlyMap<object, Visit>;
  /** The first change since. With `undo`, every change that can be is then taken back. */
  changed(undo: boolean): Change | undefined;
}

/** A change to one object among the arguments. */
export interface Change {
  /** How to reach the object, such as `args[0].items`. */
  path: string;
  /** The first of its fields that changed, if one did. */
  key: string | symbol | undefined;
  /** The change in words. */
  text: string;
}

export function takeSnapshot(args: readonly unknown[]): Snapshot {
  const objects = walk(args, (kind) => kind !== "opaque");
  const states = [...objects]
    .filter(([, { kind }]) => kind !== "opaque")
    .map(([object, seen]) => [object, stateOf(object, seen)] as const);
  return {
    objects,
    changed(undo) {
      const changed = changedAmong(states);
      if (!changed[0]) return undefined;
      const [first, was] = changed[0];
      const [key] = changedKeys(was, stateNow(first, was));
      const describe = describer(first, was);
      if (undo) for (const [object, before] of changed) restore(object, before);
      return { path: was.path, key, text: describe() };
    },
  };
}

/** Looks at the changed object now, and returns what will word the change once it has been undone. */
function describer(object: object, before: State): () => string {
  const now = stateNow(object, before);
  if (before.extensible !== now.extensible) return () => `${before.path} was frozen or sealed`;
  const [key] = changedKeys(before, now);
  if (key === undefined || Array.isArray(object)) {
    const after = showBrief(object);
    return () => `${before.path} went from ${showBrief(object)} to ${after}`;
  }
  const [was, is] = [before, now].map(({ fields }) =>
    fields.has(key) ? showBrief(fields.get(key)?.value) : "nothing",
  ) as [string, string];
  return () => `${pathTo(before.path, key)} went from ${was} to ${is}`;
}
