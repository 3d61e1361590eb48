import type { Run } from "../call.js";
import type { Plan } from "../spec.js";
import { areAmong, claimOf, hasNegative, isNegative, wordsOf } from "./claim.js";
import { HINT, matcherOf, sourceOf, type Suspicion, textOf } from "./text.js";

const MEND = 'Exchange the two messages. The one with "not" is for the case in which the condition holds.';
// `(n) => expect(n).toBeEven()`, `(n) => n.should.be.even` or `(n) => assertEven(n)`. It captures the names.
const ONE_CALL =
  /=>\s*(?:\{\s*)?(?:return |await |void )?(?:.*\bexpect\)?\(\w+\)\.|\w+\.should\.)?([\w.]+)(?:\([\w., ]*\))?;?\s*\}?$/;

/**
 * Finds a plain failure that says "not". That is right for an assertion such as `toBeAbsent`, so the proof is in
 * the name: `toBeEven` must not ask for a number "not to be even".
 */
export function notOnWrongSide(run: Run, negated: readonly Run[], plan: Plan): Suspicion[] {
  const matcher = matcherOf(run, plan);
  const [, notInHint, nameInHint] = HINT.exec(run.said) ?? [];
  const nameInSource = ONE_CALL.exec(sourceOf(run))?.[1];
  // The plain form may itself be a negation.
  if (matcher.negated ?? (plan.matcherName === undefined && /\bnot\b/.test(withoutStrings(sourceOf(run)))))
    return [];
  const suspicion = (isProven: boolean): Suspicion[] => [
    {
      kind: "wrong side",
      run,
      problem: "The plain form's failure says \"not\", as if it were the negated form's.",
      quote: textOf(run),
      mend: MEND,
      isProven,
    },
  ];
  if (notInHint)
    return suspicion(matcher.negated === false || (plan.matcherName ?? nameInSource) !== undefined);

  const claim = claimOf(run);
  const names = [matcher.name, nameInHint, nameInSource, run.form.fn.name].filter(
    (name) => name !== undefined,
  );
  if (
    !claim?.isDenied ||
    names.some((name) => name !== "negated" && isNegative(name)) ||
    negated.some(hasNegative)
  )
    return [];
  if (names.some((name) => areAmong(wordsOf(name), claim.words))) return suspicion(true);
  const mirrors = (other: Run): boolean => String(claimOf(other)?.words) === String(claim.words);
  return negated.some(mirrors) ? suspicion(false) : [];
}

function withoutStrings(source: string): string {
  return source.replace(/"[^"]*"|'[^']*'|`[^`]*`/g, "");
}
