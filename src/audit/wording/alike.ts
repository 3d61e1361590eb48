import { show } from "../../text/show.js";
import type { Run } from "../call.js";
import { claimOf, hasNegative } from "./claim.js";
import { sentenceOf, textOf } from "./text.js";

const RECEIVED = /^Received\b.*(\n .*)*/m;
const CLAIM = /\b(should|must|to (be|have|contain|equal|include|match))\b/i;
const anyWord = (): RegExp => /[\p{L}\p{N}]+|[!<>=≠≤≥]+/gu;
// How printers other than Node's label a value.
const LABELS = "Object Array Function anonymous";
// Each failure is compared with every other, and printing is slow.
const wordsOfArgs = new WeakMap<Run, Set<string>>();

/** Whether two failures say the same, once each one's arguments are taken out of its message. */
export function wordedAlike(one: Run, other: Run): boolean {
  const [first, second] = [partsOf(one), partsOf(other)];
  if (first.whole === second.whole) return first.whole !== "";
  // A "not" in Jest's first line, or a table of values, does not make up for a sentence that says the opposite.
  return first.sentence === second.sentence && CLAIM.test(first.sentence);
}

/** Whether a negated failure wants what the plain one wants: "2 should be even", and "expected 3 to be even". */
export function claimsTheSame(plain: Run, negated: Run): boolean {
  const [wanted, alsoWanted] = [claimOf(plain), claimOf(negated)];
  if (!wanted || !alsoWanted || wanted.isDenied || hasNegative(negated)) return false;
  // Two assertions may differ in a value alone, as "to equal 'on'" and "to equal 'off'" do.
  if (wantsOtherValue(plain, negated)) return false;
  const stems = (words: string[]): string =>
    String([...new Set(words.map((word) => word.replace(/s$/, "")))].sort());
  return wanted.words.length > 0 && stems(wanted.words) === stems(alsoWanted.words);
}

function partsOf(run: Run): { whole: string; sentence: string } {
  return {
    whole: ownWords(textOf(run), run).join(" "),
    sentence: ownWords(sentenceOf(run).replace(RECEIVED, ""), run).join(" "),
  };
}

// The words of a text that are not from the call's arguments.
function ownWords(text: string, run: Run): string[] {
  const data = wordsOfArgs.get(run) ?? new Set(`${show(run.args)} ${LABELS}`.match(anyWord()));
  wordsOfArgs.set(run, data);
  return (text.match(anyWord()) ?? []).filter((word) => !data.has(word));
}

function wantsOtherValue(plain: Run, negated: Run): boolean {
  const literals = (run: Run): string => {
    const [, wanted = ""] =
      /\b(?:to|should|must|with)\b(.*?)(?:\bbut\b|\bgot\b|$)/m.exec(sentenceOf(run)) ?? [];
    return String(ownWords((wanted.match(/["'`[{<].*["'`\]}>]|:.*/) ?? [""])[0], run));
  };
  return literals(plain) !== literals(negated);
}
