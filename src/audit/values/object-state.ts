import { types } from "node:util";
import { isCache } from "./caches.js";
import { visit, type Visit } from "./walk.js";

/** One object as it stood at some moment. */
export interface State extends Visit {
  extensible: boolean;
  prototype: object | null;
  /** A Date's time, or a typed array's bytes. */
  content: number | Buffer | undefined;
}

/** An object, and its state before a call. */
type Watched = readonly [object: object, before: State];

export function stateOf(object: object, seen: Visit): State {
  const time = types.isDate(object) ? Date.prototype.getTime.call(object) : undefined;
  const content = types.isTypedArray(object) ? Buffer.from(bytesOf(object)) : time;
  const prototype = Object.getPrototypeOf(object) as object | null;
  return { ...seen, extensible: Object.isExtensible(object), prototype, content };
}

export function stateNow(object: object, { path }: State): State {
  return stateOf(object, visit(object, path));
}

export function changedAmong(states: readonly Watched[]): Watched[] {
  return states.filter(([object, before]) => differs(before, stateNow(object, before)));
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
export function changedKeys(before: State, now: State): (string | symbol)[] {
  return [...new Set([...before.fields.keys(), ...now.fields.keys()])].filter((key) => {
    const [was, is] = [before.fields.get(key), now.fields.get(key)];
    const isChanged = was ? !is || ("value" in was && !Object.is(was.value, is.value)) : is?.enumerable;
    return isChanged && !(before.kind === "instance" && is && isCache(before.prototype, key, was));
  });
}

export function restore(object: object, before: State): void {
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
