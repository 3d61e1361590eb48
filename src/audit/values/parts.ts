import { types } from "node:util";
import { isReference } from "../../text/kind.js";
import { isPlain, kindOf } from "./kind.js";

/** A key of an object, or a position in a list, a Set or a Map. */
type Step = string | number;

/** The way to a part of the arguments. Its first step is the argument's position. */
export type Path = readonly Step[];

/** An argument, or a value inside one. */
export interface Part {
  path: Path;
  value: unknown;
}

const DEEPEST = 6;
const MOST_MEMBERS = 20;
const MOST_PARTS = 200;

/** Whether this is a list, a Set, a Map or a plain object, whose members the audit can replace. */
export function isContainer(value: unknown): value is object {
  if (!isReference(value) || kindOf(value) !== "data") return false;
  return Array.isArray(value) || types.isSet(value) || types.isMap(value) || isPlain(value);
}

/** Whether this is a plain list. Unlike `Array.isArray`, it does not throw on a revoked proxy. */
export function isList(value: unknown): value is unknown[] {
  return isContainer(value) && Array.isArray(value);
}

/** Whether this is a plain object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isContainer(value) && isPlain(value);
}

/** What a container holds. A Map's members are its values. No getter is run. */
export function membersOf(value: unknown): [Step, unknown][] {
  if (!isContainer(value)) return [];
  if (!isPlain(value)) return [...Array.from((value as Set<unknown>).values()).entries()];
  return Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
}

/** One member of a container, or `undefined`. */
export function memberAt(holder: unknown, step: Step): unknown {
  return membersOf(holder).find(([key]) => key === step)?.[1];
}

/** The arguments and what they hold, outer parts first. Of large values, only the start. */
export function partsOf(args: readonly unknown[]): Part[] {
  const parts: Part[] = args.map((value, index) => ({ path: [index], value }));
  for (const { path, value } of parts) {
    if (parts.length >= MOST_PARTS) break;
    if (path.length === DEEPEST) continue;
    for (const [step, member] of membersOf(value).slice(0, MOST_MEMBERS))
      parts.push({ path: [...path, step], value: member });
  }
  return parts;
}

/** The arguments with another value at one place. What was given is left as it is. */
export function replaceAt(args: readonly unknown[], path: Path, value: unknown): unknown[] {
  return rebuild(args, path, [value]) as unknown[];
}

/** The arguments without one part. What was given is left as it is. */
export function removeAt(args: readonly unknown[], path: Path): unknown[] {
  return rebuild(args, path, []) as unknown[];
}

/** Whether two parts are the same primitive or object, equal Dates, or containers of such. */
export function isSameData(one: unknown, other: unknown, depth = DEEPEST): boolean {
  if (Object.is(one, other)) return true;
  if (types.isDate(one) && types.isDate(other)) return one.getTime() === other.getTime();
  if (depth === 0 || !isContainer(one) || !isContainer(other)) return false;
  const [ours, theirs] = [membersOf(one), membersOf(other)];
  return (
    Object.getPrototypeOf(one) === Object.getPrototypeOf(other) &&
    ours.length === theirs.length &&
    ours.every(
      ([step, member], at) => theirs[at]?.[0] === step && isSameData(member, theirs[at][1], depth - 1),
    )
  );
}

// `replacement` holds the new value, or is empty to remove the old one.
function rebuild(holder: unknown, [step, ...rest]: Path, replacement: unknown[]): unknown {
  // A case's function may make another shape each time.
  if (step === undefined || !isContainer(holder)) return holder;
  const values = rest.length === 0 ? replacement : [rebuild(memberAt(holder, step), rest, replacement)];
  if (isPlain(holder)) return withField(holder, step, values);
  if (types.isMap(holder)) {
    const entries = [...holder];
    const [key] = entries[Number(step)] ?? ["key"];
    return new Map(
      entries.toSpliced(Number(step), 1, ...values.map((value): [unknown, unknown] => [key, value])),
    );
  }
  const list = membersOf(holder)
    .map(([, member]) => member)
    .toSpliced(Number(step), 1, ...values);
  return types.isSet(holder) ? new Set(list) : list;
}

function withField(holder: object, key: Step, values: unknown[]): unknown {
  const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(holder);
  if (values.length === 0) Reflect.deleteProperty(fields, key);
  else fields[key] = { value: values[0], enumerable: true, writable: true, configurable: true };
  return Object.create(Object.getPrototypeOf(holder) as object | null, fields);
}
