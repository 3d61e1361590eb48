import { types } from "node:util";
import { isContainer, isList, isRecord, isSameData, membersOf, type Part, partsOf } from "./parts.js";

/** A string that no ordinary case holds. */
export const STRANGE_TEXT = "zqx";

const STRANGE_OFFSET = 1009;
const DAY_MS = 86_400_000;

/** A value of the same shape that is unlikely to be in any case, or `undefined` if there is none to make. */
export function strangerLike(value: unknown, depth = 3): unknown {
  if (typeof value === "string") return STRANGE_TEXT;
  if (typeof value === "number") return Number.isFinite(value) ? value + STRANGE_OFFSET : undefined;
  if (typeof value === "bigint") return value + BigInt(STRANGE_OFFSET);
  if (types.isDate(value)) return new Date(value.getTime() + STRANGE_OFFSET * DAY_MS);
  if (depth === 0 || !(isList(value) || isRecord(value))) return undefined;
  const members = membersOf(value).map(([step, member]) => [step, strangerLike(member, depth - 1) ?? member]);
  const stranger: unknown = isRecord(value)
    ? Object.fromEntries(members)
    : members.map(([, member]) => member);
  return isSameData(stranger, value) ? undefined : stranger;
}

/** The empty value of the same type, or `undefined` if it has none or is empty itself. */
export function emptyLike(value: unknown): unknown {
  if (typeof value === "string") return value === "" ? undefined : "";
  if (membersOf(value).length === 0) return undefined;
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  return isList(value) ? [] : {};
}

/** The first argument and what it holds. */
export function subjectParts(args: readonly unknown[]): Part[] {
  return partsOf(args).filter(({ path }) => path[0] === 0);
}

/** The later arguments and what they hold. */
export function expectedParts(args: readonly unknown[]): Part[] {
  return partsOf(args).filter(({ path }) => path[0] !== 0);
}

/** Whether a value is among these parts, as a value or as a key. */
export function mentions(parts: readonly Part[], value: unknown): boolean {
  return parts.some(
    (part) => isSameData(part.value, value) || (typeof value === "string" && part.path.at(-1) === value),
  );
}

/** Whether a part has no members of its own. */
export function isLeaf({ value }: Part): boolean {
  return !isContainer(value);
}
