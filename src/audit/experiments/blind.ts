import { errorHeadline } from "../../text/show-error.js";
import type { Run } from "../call.js";
import { anyOf, type Doubt, type Symptom } from "../symptom.js";
import {
  equalLists,
  equalObjects,
  equalValues,
  looseLists,
  looseObjects,
  looseValues,
} from "../values/debatable-pairs.js";
import { boxes, differentLists, differentPairs } from "../values/pairs.js";
import type { Varier } from "../varier.js";
import type { Answer, Comparison } from "./comparison.js";
import {
  findListComparison,
  findValueComparison,
  type ListComparison,
  type ValueComparison,
} from "./find-comparison.js";

/** What came of the pairs that every comparison must tell apart. */
export interface Blindness {
  values: ValueComparison | undefined;
  lists: ListComparison | undefined;
  symptoms: Symptom[];
  /** The calls that crashed on a subject that holds `null`. */
  crashes: Run[];
  /** The other surprises, which prove nothing. */
  unproven: Answer[];
}

const VALUES_MEND =
  "Compare with util.isDeepStrictEqual, or give each of these kinds a comparison of its own.";
const LISTS_MEND = "Match each member once: take it out of a copy of the other list when it is found.";

/** Finds an assertion that compares deeply, and yet takes different values for equal. */
export async function findBlindness(varier: Varier): Promise<Blindness> {
  const values = await findValueComparison(varier);
  const deep = values?.isDeep ? values.comparison : undefined;
  const ofValues = (await deep?.surprises(differentPairs(), "different")) ?? [];
  const provenOfValues = deep ? await proven(deep, ofValues) : [];
  // A call may have used something up. Then the first control no longer holds, and nothing is proved.
  if (provenOfValues.length > 0 && (await deep?.isSame(boxes()))) provenOfValues.length = 0;

  const lists = await findListComparison(varier);
  const ofLists = (await lists?.comparison.surprises(differentLists(...lists.members), "different")) ?? [];
  const provenOfLists = lists ? await proven(lists.comparison, ofLists) : [];

  const all = [...ofValues, ...ofLists];
  const onNull = all.filter(({ run, pair }) => run.outcome === "crash" && pair.values[0] === null);
  const explained = [...provenOfValues, ...provenOfLists, ...onNull];
  return {
    values,
    lists,
    symptoms: [...symptomsOf(provenOfValues, VALUES_MEND), ...symptomsOf(provenOfLists, LISTS_MEND)],
    crashes: onNull.map(({ run }) => run),
    unproven: all.filter((answer) => !explained.includes(answer)),
  };
}

/** Whether the assertion says that two values differ. Then nearly every change makes it pass, and rightly. */
export function isDenial(blindness: Blindness | undefined): boolean {
  return blindness?.values?.comparison.sides.example.row.passes === false;
}

/** Tries the pairs on which sound libraries disagree. */
export async function findLooseness({ values, lists, symptoms, unproven }: Blindness): Promise<Doubt[]> {
  const [different, equal] = [[...unproven], [] as Answer[]];
  if (lists) {
    const [a, b] = lists.members;
    different.push(...(await lists.comparison.surprises(looseLists(a, b), "different")));
    equal.push(...(await lists.comparison.surprises(equalLists(a, b), "same")));
  }
  if (values) {
    const { comparison, isDeep } = values;
    const box = (v: unknown): unknown => (isDeep ? { v } : v);
    different.push(
      ...(await comparison.surprises([...looseValues(box), ...(isDeep ? looseObjects() : [])], "different")),
    );
    equal.push(
      ...(await comparison.surprises([...equalValues(box), ...(isDeep ? equalObjects() : [])], "same")),
    );
  }

  const reported = symptoms.map(({ run }) => run.text());
  const open = (answers: Answer[], verdict: Answer["verdict"]): Answer[] =>
    answers.filter(
      (answer) =>
        answer.verdict === verdict &&
        answer.run.shouldPass === undefined &&
        !reported.includes(answer.run.text()),
    );
  const [forEqual, forDifferent] = [open(different, "same"), open(equal, "different")];
  const crashed = [...different, ...equal].filter(({ run }) => run.outcome === "crash");
  return [
    ...doubtsOf(forEqual, "taken for equal", `It sees no difference between ${namesOf(forEqual)}.`),
    ...doubtsOf(
      forDifferent,
      "taken for different",
      `It takes ${namesOf(forDifferent)} to differ from its equal.`,
    ),
    ...doubtsOf(crashed, "comparison crashes", `It crashed when it compared ${namesOf(crashed)}.`),
  ];
}

// Where equal values fail, as in "all different", a failure may also be a refusal of the value's type. The negated
// form settles that: a refusal is made in both forms.
async function proven({ varier, sides }: Comparison, answers: readonly Answer[]): Promise<Answer[]> {
  const [, negated] = varier.audit.forms;
  const kept: Answer[] = [];
  for (const answer of answers) {
    const { run, verdict } = answer;
    if (verdict !== "same" || run.shouldPass === (run.outcome === "pass")) continue;
    if (
      sides.example.row.passes ||
      (negated && (await varier.call(run.makeArgs, { form: negated }))?.outcome === "pass")
    )
      kept.push(answer);
  }
  return kept;
}

function symptomsOf(answers: readonly Answer[], mend: string): Symptom[] {
  return answers.map(({ run }) => {
    const did = run.outcome === "pass" ? "passes where it must fail" : "fails where it must pass";
    return {
      run,
      cause: mend,
      problem: `It ${did}: it sees no difference between ${namesOf(answers)}.`,
      mend,
    };
  });
}

function doubtsOf(answers: readonly Answer[], kind: Doubt["kind"], problem: string): Doubt[] {
  return answers.map(({ run }) => ({
    kind,
    run,
    problem,
    quote: run.outcome === "crash" ? errorHeadline(run.error) : undefined,
  }));
}

function namesOf(answers: readonly Answer[]): string {
  return anyOf(answers.map(({ pair }) => pair.name));
}
