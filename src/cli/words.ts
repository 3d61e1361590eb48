import { UsageError } from "../text/usage.js";

const WORD = /#.*|(?:'[^']*'|"[^"]*"|[^\s'"])+|['"]/g;
const QUOTED = /'([^']*)'|"([^"]*)"/g;

/**
 * Splits a line at its spaces. Quotes keep spaces inside a word, and a word that starts with `#` starts a
 * comment. A backslash is an ordinary character, so that Windows paths need no care.
 */
export function splitWords(line: string, place: string): string[] {
  return (line.match(WORD) ?? [])
    .filter((word) => !word.startsWith("#"))
    .map((word) => {
      if (word === "'" || word === '"')
        throw new UsageError(`A ${word} is never closed in ${place}: ${line}`);
      if (word.includes("\ufffd")) throw new UsageError(`The word ${word} is not UTF-8 in ${place}.`);
      return word.replace(QUOTED, "$1$2");
    });
}
