import { boxes } from "../values/pairs.js";
import { isList, isRecord, isSameData, membersOf, type Part, partsOf } from "../values/parts.js";
import { isLeaf, strangerLike } from "../values/related.js";
import type { Example, Varier } from "../varier.js";
import { Comparison, type Sides } from "./comparison.js";

/** Where an assertion compares two values, and whether it looks inside them. */
export interface ValueComparison {
  comparison: Comparison;
  isDeep: boolean;
}

/** Where it compares two lists, or a list with the keys of an object. */
export interface ListComparison {
  comparison: Comparison;
  /** Three different members. */
  members: [unknown, unknown, unknown];
}

const GROUPS_IN_A_CASE = 3;

/** Looks for places in the cases at which any values can be compared. Control calls decide, and no guess. */
export async function findValueComparison(varier: Varier): Promise<ValueComparison | undefined> {
  const built = await findValueComparisonIn(varier, varier.examples);
  if (built?.isDeep) return built;
  const written = await findValueComparisonIn(varier, await varier.writtenExamples());
  return written?.isDeep ? written : (built ?? written);
}

async function findValueComparisonIn(
  varier: Varier,
  examples: readonly Example[],
): Promise<ValueComparison | undefined> {
  const comparisonsOf = (isWanted: (part: Part) => boolean): Comparison[] =>
    examples.flatMap((example) => sidesIn(example, isWanted)).map((sides) => new Comparison(varier, sides));
  const ofLeaves = comparisonsOf(isLeaf);
  for (const comparison of ofLeaves)
    if (await comparison.tellsApart(boxes())) return { comparison, isDeep: true };
  // To compare the fields of two objects is not yet to compare deeply, so these get a box in a box.
  const [a, b] = boxes();
  for (const comparison of comparisonsOf((part) => !isLeaf(part)))
    if (await comparison.tellsApart([{ v: a }, { v: b }])) return { comparison, isDeep: true };
  // Numbers alone would not tell equality from "is a multiple of", nor strings alone from "starts with".
  for (const comparison of ofLeaves) {
    if ((await comparison.tellsApart([17, 42])) && (await comparison.tellsApart(["abc", "xyz"])))
      return { comparison, isDeep: false };
  }
  return undefined;
}

/** Looks for a later list in a passing case that shares a member with a list or an object in the first argument. */
export async function findListComparison(varier: Varier): Promise<ListComparison | undefined> {
  const written = (await varier.writtenExamples()).filter(({ row }) => row.passes);
  for (const example of [...varier.passing, ...written]) {
    const parts = partsOf(example.args);
    for (const { path, value: list } of parts) {
      if (path[0] === 0 || !isList(list)) continue;
      const members = threeMembersLike(list);
      const holder = parts.find((part) => part.path[0] === 0 && holds(part.value, list[0]));
      if (!members || !holder) continue;
      const toLeft = isRecord(holder.value) ? withKeys : undefined;
      const comparison = new Comparison(varier, { example, left: [holder.path], right: [path], toLeft });
      const [a, b, c] = members;
      if (
        await comparison.tellsApart([
          [a, b],
          [a, c],
        ])
      )
        return { comparison, members };
    }
  }
  return undefined;
}

function sidesIn(example: Example, isWanted: (part: Part) => boolean): Sides[] {
  const parts = partsOf(example.args).filter(isWanted);
  const groups = parts.flatMap((first) => {
    const equals = parts.filter(({ value }) => isSameData(value, first.value)).map(({ path }) => path);
    if (equals.length < 2 || equals[0] !== first.path) return [];
    const inFirstArgument = equals.filter((path) => path[0] === first.path[0]);
    const left = inFirstArgument.length < equals.length ? inFirstArgument : [first.path];
    return [{ example, left, right: equals.slice(left.length) }];
  });
  const across = groups.filter(({ left, right }) => left[0]?.[0] !== right[0]?.[0]);
  const first = (across.length > 0 ? across : groups).slice(0, GROUPS_IN_A_CASE);
  // A later argument may be equal by chance, as a count of 1 may.
  const narrower = first
    .filter(({ right }) => right.length > 1)
    .map((sides) => ({ ...sides, right: sides.right.slice(0, 1) }));
  // An assertion that is content with any one match fails only when all of them go.
  const together = {
    example,
    left: across.flatMap(({ left }) => left),
    right: across.flatMap(({ right }) => right),
  };
  return [...first, ...narrower, ...(across.length > 1 && parts.every(isLeaf) ? [together] : [])];
}

function threeMembersLike([a, ...others]: unknown[]): ListComparison["members"] | undefined {
  const c = strangerLike(a);
  const b =
    others.find((other) => !isSameData(other, a)) ?? (typeof a === "string" ? `${a}2` : strangerLike(c));
  return b === undefined || c === undefined ? undefined : [a, b, c];
}

function holds(container: unknown, member: unknown): boolean {
  if (isRecord(container)) return typeof member === "string" && Object.hasOwn(container, member);
  return isList(container) && membersOf(container).some(([, other]) => isSameData(other, member));
}

function withKeys(list: unknown): unknown {
  const keys = list as unknown[];
  const fits = keys.every((key) => typeof key === "string") && new Set(keys).size === keys.length;
  return fits ? Object.fromEntries(keys.map((key) => [key, 1])) : undefined;
}
