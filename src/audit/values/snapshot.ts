import { types } from "node:util";
import { showBrief } from "../../text/show.js";
import { pathTo, visit, type Visit, walk } from "./walk.js";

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

interface State extends Visit {
  extensible: boolean;
  prototype: object | null;
  /** A Date's time, or a typed array's bytes. */
  content: number | Buffer | undefined;
}

export function takeSnapshot(args: readonly unknown[]): Snapshot {
  const objects = walk(args, (kind) => kind !== "opaque");
  const states = [...objects]
    .filter(([, { kind }]) => kind !== "opaque")
    .map(([object, seen]) => [object, stateOf(object, seen)] as const);
  return {
    objects,
    changed(undo) {
      const changed = states.filter(([object, before]) => differs(before, stateNow(object, before)));
      if (!changed[0]) return undefined;
      const [first, was] = changed[0];
      const [key] = changedKeys(was, stateNow(first, was));
      const describe = describer(first, was);
      if (undo) for (const [object, before] of changed) restore(object, before);
      return { path: was.path, key, text: describe() };
    },
  };
}

function stateOf(object: object, seen: Visit): State {
  const time = types.isDate(object) ? Date.prototype.getTime.call(object) : undefined;
  const content = types.isTypedArray(object) ? Buffer.from(bytesOf(object)) : time;
  const prototype = Object.getPrototypeOf(object) as object | null;
  return { ...seen, extensible: Object.isExtensible(object), prototype, content };
}

function stateNow(object: object, { path }: State): State {
  return stateOf(object, visit(object, path));
}

function differs(before: State, now: State): boolean {
  const [members, membersNow] = [before.entries.flat(), now.entries.flat()];
  return (
    before.extensible !== now.extensible ||
    changedKeys(before, now).length > 0 ||
    members.length !== membersNow.length ||
    members.some((member, index) => !Object.is(member, membersNow[index])) ||
    (typeof before.content === "object"
      ? !before.content.equals(now.content as Buffer)
      : !Object.is(before.content, now.content))
  );
}

// A getter that replaces itself with its value has changed nothing, and neither has a hidden mark.
function changedKeys(before: State, now: State): (string | symbol)[] {
  return [...new Set([...before.fields.keys(), ...now.fields.keys()])].filter((key) => {
    const [was, is] = [before.fields.get(key), now.fields.get(key)];
    if (before.kind === "instance" && is && isEmptyCache(before, key)) return false;
    if (!was) return is?.enumerable;
    return !is || ("value" in was && !Object.is(was.value, is.value));
  });
}

// A class fills these itself when it is read: a field that it has left empty, or one that hides its own getter.
function isEmptyCache({ fields, prototype }: State, key: string | symbol): boolean {
  const field = fields.get(key);
  return field ? "value" in field && (field.value ?? null) === null : prototype !== null && key in prototype;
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

function restore(object: object, before: State): void {
  // All of them, so that the keys come back in their order.
  for (const key of stateNow(object, before).fields.keys()) Reflect.deleteProperty(object, key);
  for (const [key, field] of before.fields) Reflect.defineProperty(object, key, field);
  if (types.isMap(object)) {
    Map.prototype.clear.call(object);
    for (const [key, value] of before.entries) Map.prototype.set.call(object, key, value);
  } else if (types.isSet(object)) {
    Set.prototype.clear.call(object);
    for (const [member] of before.entries) Set.prototype.add.call(object, member);
  } else if (types.isDate(object)) Date.prototype.setTime.call(object, before.content as number);
  else if (types.isTypedArray(object)) (before.content as Buffer).copy(bytesOf(object));
}

function bytesOf({ buffer, byteOffset, byteLength }: NodeJS.TypedArray): Uint8Array {
  // A buffer that was transferred away can no longer be viewed.
  return byteLength === 0 ? new Uint8Array() : new Uint8Array(buffer, byteOffset, byteLength);
}
