import { types } from "node:util";
import { checkNotEmpty, escapeRegex } from "../pattern.js";
import { refuse } from "../usage.js";

/** What to look for, and what to put in its place, as the arguments of `String.prototype.replaceAll`. */
export type Replacement = readonly [
  pattern: string | RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string),
];

const RULE = 'a list of pairs, such as [[hostname(), "<host>"], [/:\\d+/, ":<port>"]]';

/** Applies the replacements in turn, each wherever it matches. */
export function replaceEach(text: string, replacements: unknown): string {
  if (!Array.isArray(replacements)) refuse("The option replace", RULE, replacements);
  return Array.from(replacements, toReplacement).reduce(
    (text, [pattern, replacement]) => text.replace(everywhere(pattern), replacement as string),
    text,
  );
}

function toReplacement(pair: unknown): Replacement {
  if (!Array.isArray(pair) || pair.length !== 2) refuse("The option replace", RULE, pair);
  const [pattern, replacement] = pair as unknown[];
  if (typeof pattern === "string" ? pattern === "" : !types.isRegExp(pattern))
    refuse("What is to be replaced", "a RegExp or a string that is not empty", pattern);
  checkNotEmpty("What is to be replaced", pattern);
  if (typeof replacement !== "string" && typeof replacement !== "function")
    refuse("A replacement", "a string or a function", replacement);
  return pair as unknown as Replacement;
}

function everywhere(pattern: string | RegExp): RegExp {
  return typeof pattern === "string"
    ? new RegExp(escapeRegex(pattern), "g")
    : new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, "")}g`);
}
