import { UsageError } from "../text/usage.js";

const WORD = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.?|[^\s'"\\])+|['"]/gs;
const QUOTING = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs;

/** Splits a variable into words as Perl's harness does: quotes group, and a backslash quotes what follows. */
export function shellWords(variable: string, text = ""): string[] {
  return (text.match(WORD) ?? []).map((word) => {
    if (word === "'" || word === '"')
      throw new UsageError(`A ${word} is never closed in ${variable}: ${text}`);
    return word.replace(
      QUOTING,
      (_all, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\(.)/gs, "$1") ?? (escaped as string),
    );
  });
}
