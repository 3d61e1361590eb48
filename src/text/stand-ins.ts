import { inspect, types } from "node:util";
import { describeDomNode } from "./dom-node.js";
import { isReference } from "./kind.js";
import { describeMock } from "./mock.js";

const MOST_VISITED = 20_000;

/**
 * The value with a short description in the place of each mock and DOM node, which would print as their internals.
 * What holds one is copied, and the rest is shared: with none, this is the value itself. No getter of data runs.
 */
export function withStandIns(top: unknown, depth: number, print: (part: unknown) => string): unknown {
  if (!isReference(top)) return top;
  const holders = new Map<object, object[]>([[top, []]]);
  const copies = new Map<unknown, object>();
  let level = [top];
  for (let left = depth + 1; left >= 0 && holders.size < MOST_VISITED; left--) {
    const next: object[] = [];
    for (const value of level) {
      const describe = describerOf(value, print);
      if (describe) copies.set(value, { [inspect.custom]: describe });
      for (const part of describe || left === 0 ? [] : partsOf(value)) {
        if (!holders.has(part)) next.push(part);
        holders
          .set(part, holders.get(part) ?? [])
          .get(part)
          ?.push(value);
      }
    }
    level = next;
  }
  return copies.size === 0 ? top : copyHolders(copies, holders).get(top);
}

function describerOf(value: object, print: (part: unknown) => string): (() => string) | undefined {
  try {
    return typeof value === "function" ? describeMock(value, print) : describeDomNode(value, print);
  } catch {
    return undefined;
  }
}

// What prints itself may read private fields, which a copy would lack.
function partsOf(value: object): object[] {
  try {
    if (typeof value === "function" || types.isProxy(value) || inspect.custom in value) return [];
    if (ArrayBuffer.isView(value)) return [];
    if (Array.isArray(value) && value.length > MOST_VISITED) return [];
    const members = types.isMap(value) ? [...value].flat() : types.isSet(value) ? [...value] : [];
    const properties = Reflect.ownKeys(value).map(
      (key): unknown => Object.getOwnPropertyDescriptor(value, key)?.value,
    );
    return [...members, ...properties].filter(isReference);
  } catch {
    return [];
  }
}

// All the copies are made before any is filled, so that a cycle stays one.
function copyHolders(copies: Map<unknown, object>, holders: Map<object, object[]>): Map<unknown, object> {
  const copied: object[] = [];
  for (const value of copies.keys()) {
    for (const holder of holders.get(value as object) ?? []) {
      if (copies.has(holder)) continue;
      copies.set(holder, emptyLike(holder));
      copied.push(holder);
    }
  }
  const swap = (part: unknown): unknown => copies.get(part) ?? part;
  for (const holder of copied) fill(copies.get(holder) as object, holder, swap);
  return copies;
}

function emptyLike(value: object): object {
  const empty = Array.isArray(value)
    ? []
    : types.isMap(value)
      ? new Map()
      : types.isSet(value)
        ? new Set()
        : {};
  return Object.setPrototypeOf(empty, Object.getPrototypeOf(value) as object | null) as object;
}

function fill(copy: object, original: object, swap: (part: unknown) => unknown): void {
  if (types.isMap(original))
    for (const [key, item] of original) Map.prototype.set.call(copy, swap(key), swap(item));
  if (types.isSet(original)) for (const item of original) Set.prototype.add.call(copy, swap(item));
  for (const key of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, key);
    // The global object of a vm context, such as jsdom's window, lists keys that it does not describe.
    if (!property) continue;
    // Newer engines give an error's stack by a getter that knows only the error itself.
    if (key === "stack" && types.isNativeError(original))
      Object.defineProperty(copy, key, { value: original.stack });
    else
      Object.defineProperty(
        copy,
        key,
        "value" in property ? { ...property, value: swap(property.value) } : property,
      );
  }
}
