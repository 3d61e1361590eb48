import type { Run } from "../call.js";
import { changesByItself, isMutation } from "../state.js";
import { isList, memberAt, partsOf, replaceAt } from "../values/parts.js";
import { strangerLike } from "../values/related.js";
import type { Varier } from "../varier.js";

/** What came of the cases with their lists out of order. */
export interface Reordering {
  mutating: Run[];
  unsteady: [Run, Run][];
}

/** Tries each case twice with its lists out of order, since a sort in place moves nothing in a sorted list. */
export async function reorderLists(varier: Varier): Promise<Reordering> {
  const found: Reordering = { mutating: [], unsteady: [] };
  for (const example of varier.examples) {
    if (!partsOf(example.args).some(({ value }) => outOfOrder(value))) continue;
    const [first, second] = [await varier.vary(example, reordered), await varier.vary(example, reordered)];
    if (!first || !second || second.outcome === "hang") break;
    if (isMutation(first) && isMutation(second)) {
      if (!first.waited || !(await changesByItself(example.row, first.tookMs))) found.mutating.push(first);
    } else if (first.outcome !== second.outcome && first.effects.callbacks.length === 0) {
      found.unsteady.push([first, second]);
    }
  }
  return found;
}

// Inner lists first, so that the paths to them are still right.
function reordered(args: unknown[]): unknown[] {
  return partsOf(args).reduceRight((edited, { path, value }) => {
    if (!outOfOrder(value)) return edited;
    const current = path.reduce<unknown>(memberAt, edited);
    return replaceAt(edited, path, outOfOrder(current) ?? current);
  }, args);
}

// A list of mixed types, such as [key, value], would become nonsense.
function outOfOrder(members: unknown): unknown[] | undefined {
  if (!isList(members) || members.length === 0) return undefined;
  if (members.some((member) => typeof member !== typeof members[0])) return undefined;
  if (members.length > 1) return members.toReversed();
  const larger = strangerLike(members[0]);
  // This order is unsorted both up and down, as text and as numbers.
  return larger === undefined ? undefined : [larger, members[0], larger];
}
