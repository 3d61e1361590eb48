import { types } from "node:util";
import { isReference } from "../../text/kind.js";
import { showBrief } from "../../text/show.js";
import { type Kind, kindOf } from "./kind.js";

/** One object among the arguments, as it stood when it was visited. */
export interface Visit {
  kind: Kind;
  /** How to reach it, such as `args[0].items`. */
  path: string;
  fields: Map<string | symbol, PropertyDescriptor>;
  /** What a Map or a Set holds. */
  entries: [key: unknown, value: unknown][];
}

/** Visits each object that the arguments lead to, once, without running a getter. */
export function walk(args: readonly unknown[], enters: (kind: Kind) => boolean): Map<object, Visit> {
  const visits = new Map<object, Visit>();
  const add = (value: unknown, path: () => string): void => {
    if (isReference(value) && !visits.has(value)) visits.set(value, visit(value, path()));
  };
  for (const [index, value] of args.entries()) add(value, () => `args[${index}]`);
  // A Map's iterator also yields what is added meanwhile, so no depth can overflow the stack.
  for (const { kind, path, fields, entries } of visits.values()) {
    if (!enters(kind)) continue;
    for (const [key, { value }] of fields) add(value, () => pathTo(path, key));
    for (const member of entries.flat()) add(member, () => `a member of ${path}`);
  }
  return visits;
}

export function visit(value: object, path: string): Visit {
  const kind = kindOf(value);
  const keys = kind === "opaque" || types.isTypedArray(value) ? [] : Reflect.ownKeys(value);
  const fields = keys
    .map((key) => [key, Reflect.getOwnPropertyDescriptor(value, key) ?? {}] as const)
    .filter(([key, { enumerable }]) => kind === "data" || (enumerable && isPublic(key)));
  return { kind, path, fields: new Map(fields), entries: entriesOf(value) };
}

export function pathTo(path: string, key: string | symbol): string {
  if (typeof key === "string" && /^\d+$/.test(key)) return `${path}[${key}]`;
  return typeof key === "string" && /^[\w$]+$/.test(key) ? `${path}.${key}` : `${path}[${showBrief(key)}]`;
}

function entriesOf(value: object): Visit["entries"] {
  if (types.isMap(value)) return [...Map.prototype.entries.call(value)];
  return types.isSet(value) ? [...Set.prototype.entries.call(value)] : [];
}

// An instance may keep a cache under any other key.
function isPublic(key: string | symbol): boolean {
  return typeof key === "string" && !key.startsWith("_");
}
