import { known } from "../../libraries/known.js";
import { isReference } from "../../text/kind.js";
import type { Run } from "../call.js";
import type { Plan } from "../spec.js";
import type { Doubt } from "../symptom.js";

/** A fault of a message, which is a finding if it is proven, and otherwise a note. */
export interface Suspicion extends Doubt {
  isProven: boolean;
  mend: string;
}

/** The first line of a Jest message, which repeats the call. It captures the `.not` and the matcher's name. */
export const HINT = /^expect\(.*?\)(?:\.resolves|\.rejects)?(\.not)?\.([\w.]+)\(.*\).*/;

/** All that a failure says. In a TAP library, a result's name may be the whole of it. */
export function textOf({ said, results }: Run): string {
  return [...results.map(({ name }) => name), said].join("\n").trim();
}

/** The part of a failure in which its author says what was wanted. */
export function sentenceOf({ said, results, emitted }: Run): string {
  // In tape and its like, the result's name is the message.
  const named = emitted && results.some(({ foreign }) => foreign);
  return named ? results.map(({ name }) => name).join(" ") : said.replace(HINT, "");
}

/** The source of the function that made a call. */
export function sourceOf({ form }: Run): string {
  return Function.prototype.toString.call(form.fn);
}

/** Which matcher failed, and whether under `.not`, as far as its library tells. */
export function matcherOf(
  run: Run,
  { matcherName }: Plan,
): { name: string | undefined; negated: boolean | undefined } {
  const { error, effects } = run;
  const told = isReference(error)
    ? known("readFailure")
        .map((read) => read(error))
        .find(Boolean)
    : undefined;
  return { name: matcherName ?? told?.matcher ?? effects.counts.at(-1)?.matcher, negated: told?.negated };
}
