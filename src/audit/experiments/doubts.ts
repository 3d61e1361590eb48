import { acceptingProbes, type Probe } from "../probes.js";
import { isRefusalInBothForms } from "../reading.js";
import type { Doubt } from "../symptom.js";
import { isSameData } from "../values/parts.js";
import type { Example, VariedRun, Varier } from "../varier.js";
import { type Blindness, findLooseness, isDenial } from "./blind.js";
import { findHiddenValues } from "./hidden-values.js";
import { tryVariations } from "./variation.js";
import {
  withAwkwardExpected,
  withFalseAddition,
  withLessExpected,
  withNothingExpected,
} from "./vary-expected.js";
import { withOddField } from "./vary-field.js";
import { withBigInts, withInvalidSubject, withPartTakenAway, withSwappedArguments } from "./vary-subject.js";
import { withLongerSubject, withOtherExpectedText } from "./vary-text.js";
import { fromOtherRealm, withOtherType } from "./vary-type.js";

/** Varies the cases in the ways whose outcome may be by design. */
export async function findDoubts(varier: Varier, blindness: Blindness | undefined): Promise<Doubt[]> {
  const ofCases = isDenial(blindness) ? [] : await varyCases(varier);
  if (varier.audit.isBrief) return ofCases;
  const ofPairs = blindness ? await findLooseness(blindness) : [];
  // agreesWith is written for the cases' own types, and would make a finding of how it happens to take others.
  if (varier.audit.agreesWith) return [...ofCases, ...ofPairs];
  const ofTypes = isDenial(blindness) ? [] : await varyTypes(varier);
  return [...ofCases, ...ofPairs, ...ofTypes, ...(await findHiddenValues(varier))];
}

function varyTypes(varier: Varier): Promise<Doubt[]> {
  const { passing, failing } = varier;
  return tryVariations(varier, [
    ...passing.slice(0, 1).flatMap((example) => withOtherType(example, failing)),
    ...passing.flatMap(fromOtherRealm),
  ]);
}

function varyCases(varier: Varier): Promise<Doubt[]> {
  const { isBrief } = varier.audit;
  const [passing, failing] = [varier.passing, varier.failing].map((all) =>
    isBrief ? all.slice(0, 1) : all,
  ) as [Example[], Example[]];
  const examples = [...passing, ...failing];
  return tryVariations(varier, [
    ...failing.flatMap(withNothingExpected),
    ...failing.flatMap(withInvalidSubject),
    ...passing.flatMap((example) => withPartTakenAway(example, failing)),
    ...passing.flatMap(withFalseAddition),
    ...examples.flatMap(withBigInts),
    ...passing.flatMap(withLessExpected),
    ...passing.flatMap(withOddField),
    ...passing.flatMap(withOtherExpectedText),
    ...passing.flatMap((example) => withLongerSubject(example, failing)),
    ...passing.flatMap(withSwappedArguments),
    ...(isBrief ? [] : [...passing.slice(0, 1), ...failing.slice(0, 1)]).flatMap(withAwkwardExpected),
  ]);
}

/** What the varied calls show when they are taken together. */
export function doubtsAmong(varier: Varier, probes: readonly Probe[]): Doubt[] {
  const { runs, allowance, audit } = varier;
  const endless = runs.find((run) => run.endless);
  const [given] = audit.runs;
  const doubts = [...agreeingForms(runs), ...anySubject(varier, probes)];
  if (endless) {
    const problem = "It never returned, so the audit stopped it and tried no more variations.";
    return [{ kind: "endless", run: endless, problem }, ...doubts];
  }
  const problem = 'It is slow, so not every variation of the cases was tried. For more, raise "timeoutMs".';
  return allowance.ranOutOfTime && given ? [{ kind: "cut short", run: given, problem }, ...doubts] : doubts;
}

// The two forms are called one after the other with the same arguments.
function agreeingForms(runs: readonly VariedRun[]): Doubt[] {
  const plainRuns = new Map(
    runs.filter(({ form }) => form.name === "assert").map((run) => [run.makeArgs, run]),
  );
  return runs.flatMap((run): Doubt[] => {
    const plain = plainRuns.get(run.makeArgs);
    if (run.form.name !== "negated" || plain?.outcome !== run.outcome || run.shouldPass !== undefined)
      return [];
    if (run.effects.strays.length > 0) return [];
    if (run.outcome === "pass")
      return [
        { kind: "both forms pass", run: plain, problem: "The plain and the negated form both passed." },
      ];
    if (run.outcome !== "fail" || isRefusalInBothForms(plain, run)) return [];
    return [{ kind: "both forms fail", run: plain, problem: "The plain and the negated form both failed." }];
  });
}

// No one subject should satisfy both the passing case's expectation and the failing one's.
function anySubject({ passing, failing }: Varier, probes: readonly Probe[]): Doubt[] {
  const accepting = acceptingProbes(probes).filter(({ run }) => run.shouldPass === undefined);
  const opposed = failing.filter(({ args }) =>
    passing.every((other) => !isSameData(args.slice(1), other.args.slice(1))),
  );
  return accepting
    .filter(({ row }) => opposed.some((example) => example.row === row))
    .filter(({ value }) => accepting.some((other) => other.value === value && other.row.passes))
    .map(({ run }) => ({
      kind: "any subject",
      run,
      problem: "An awkward subject passes, with what either case expects.",
    }));
}
