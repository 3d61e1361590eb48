import { show } from "../text/show.js";
import type { Run } from "./call.js";

// The first line of a Jest message, which repeats the call.
const HINT = /^expect\(.*\)\.\S+\(.*\).*/;
const CLAIM = /\b(should|must|to (be|have|contain|equal|include|match))\b/i;
const WORD = /[\p{L}\p{N}]+|[!<>=≠≤≥]+/gu;
// How printers other than Node's label a value.
const LABELS = "Object Array Function anonymous";

/** Whether two failures say the same, once each one's arguments are taken out of its message. */
export function wordedAlike(one: Run, other: Run): boolean {
  const [first, second] = [partsOf(one), partsOf(other)];
  // In tape and its like, the name is the message, and the rest is a table of values.
  const named = one.emitted && one.results.some(({ foreign }) => foreign);
  if (first.body !== second.body)
    return named && first.heading === second.heading && CLAIM.test(first.heading);
  // A heading with "not" in it is enough, unless the text below goes on to claim the opposite.
  return first.heading === second.heading ? first.heading + first.body !== "" : CLAIM.test(first.body);
}

function partsOf({ said, results, args }: Run): { heading: string; body: string } {
  const data = new Set(`${show(args)} ${LABELS}`.match(WORD));
  const wordsOf = (text: string): string =>
    (text.match(WORD) ?? []).filter((word) => !data.has(word)).join(" ");
  const heading = [...results.map(({ name }) => name), HINT.exec(said)?.[0]].join(" ");
  return { heading: wordsOf(heading), body: wordsOf(said.replace(HINT, "")) };
}
