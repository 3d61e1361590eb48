import { show } from "../text/show.js";
import type { Run } from "./call.js";

// The first line of a Jest message, which repeats the call.
const HINT = /^expect\(.*\)\.\S+\(.*\).*/;
const RECEIVED = /^Received\b.*(\n .*)*/m;
const CLAIM = /\b(should|must|to (be|have|contain|equal|include|match))\b/i;
const anyWord = (): RegExp => /[\p{L}\p{N}]+|[!<>=≠≤≥]+/gu;
// How printers other than Node's label a value.
const LABELS = "Object Array Function anonymous";

/** Whether two failures say the same, once each one's arguments are taken out of its message. */
export function wordedAlike(one: Run, other: Run): boolean {
  const [first, second] = [partsOf(one), partsOf(other)];
  if (first.whole === second.whole) return first.whole !== "";
  // A "not" in Jest's first line, or a table of values, does not make up for a sentence that says the opposite.
  return first.sentence === second.sentence && CLAIM.test(first.sentence);
}

function partsOf({ said, results, args, emitted }: Run): { whole: string; sentence: string } {
  const data = new Set(`${show(args)} ${LABELS}`.match(anyWord()));
  const wordsOf = (text: string): string =>
    (text.match(anyWord()) ?? []).filter((word) => !data.has(word)).join(" ");
  const names = results.map(({ name }) => name).join(" ");
  // In tape and its like, the result's name is the message.
  const named = emitted && results.some(({ foreign }) => foreign);
  return {
    whole: wordsOf(`${names} ${said}`),
    sentence: wordsOf(named ? names : said.replace(HINT, "").replace(RECEIVED, "")),
  };
}
