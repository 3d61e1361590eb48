import type { Run } from "../call.js";
import { sentenceOf } from "./text.js";

/** What a failure says was wanted: "to be even" in "expected 3 to be even, but it is odd". */
export interface Claim {
  /** Whether it has a "not" or a "never". */
  isDenied: boolean;
  /** Its words that carry meaning, such as "even". */
  words: string[];
}

const LITERAL = /"[^"\n]*"|(?<!\w)'[^'\n]*'|`[^`]*`|\{[^{}]*\}|\[[^[\]]*\]|<[^<>\n]*>/g;
const WANTING = /\b(?:expect(?:ed|s|ing)?|should|must|ought|wanted)\b.*/i;
const END_OF_CLAIM = /\b(?:but|got|received|instead|however|found)\b|[:;(]|\.(?:\s|$)/i;
const BEFORE_WORDS = /^.*?\b(?:to|should|must|with|having)\b/i;
const FILLERS = new Set(
  `expect expected assert check should must to be is have has a an the it of with that not never
  value number string array list object element received`.split(/\s+/),
);
const NEGATIVE =
  /\b(?:not|never|no|non|none|neither|nor|nothing|cannot|without|false|fail\w*|negat\w+|opposite|unexpected\w*|other|differ\w*)\b|n't\b|[!≠]/i;

/** The claim in a failure's message, if it is worded as one. */
export function claimOf(run: Run): Claim | undefined {
  const [sentence = ""] = WANTING.exec(withoutValues(run)) ?? [];
  const [clause = ""] = sentence.split(END_OF_CLAIM);
  if (clause === "") return undefined;
  // "Expected an even number" is a claim too, but "Expected length: 2" is only a label.
  const start = BEFORE_WORDS.exec(clause) ?? /^\w+ (?:not )?an? /i.exec(clause);
  if (!start) return undefined;
  return { isDenied: /\b(?:not|never)\b/i.test(clause), words: wordsOf(clause.slice(start[0].length)) };
}

/** Whether a failure's message has any word that could turn its meaning round. */
export function hasNegative(run: Run): boolean {
  return isNegative(withoutValues(run));
}

export function isNegative(text: string): boolean {
  return NEGATIVE.test(splitNames(text));
}

/** The words of a text or of a name such as `toBeEven`, but for those that every claim has. */
export function wordsOf(text: string): string[] {
  const words =
    splitNames(text)
      .toLowerCase()
      .match(/[a-z]+|\d+|[<>=]+/g) ?? [];
  return words.filter((word) => !FILLERS.has(word));
}

/** Whether each of these words is among the others. "contain" is taken for "contains", and "hex" for "hexadecimal". */
export function areAmong(words: readonly string[], others: readonly string[]): boolean {
  const isAmong = (word: string): boolean =>
    others.some((other) => other === word || (word.length > 2 && other.startsWith(word)));
  return words.length > 0 && words.every(isAmong);
}

function withoutValues(run: Run): string {
  let text = sentenceOf(run).replaceAll("n't", " not");
  for (let before = ""; text !== before;) [before, text] = [text, text.replace(LITERAL, " ")];
  const values = run.args.filter((arg) => Object(arg) !== arg).map(String);
  return text.replace(/-?[\w.]*\w/g, (word) => (values.includes(word) ? " " : word));
}

function splitNames(text: string): string {
  return text.replace(/([a-z])([A-Z])|_/g, "$1 $2");
}
