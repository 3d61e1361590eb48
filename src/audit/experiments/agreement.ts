import { readThrown } from "../../outcome/thrown.js";
import { errorHeadline, isError } from "../../text/show-error.js";
import { refuse, UsageError } from "../../text/usage.js";
import { argsOf } from "../cases.js";
import { DID, isRefusalInBothForms } from "../reading.js";
import type { Doubt, Symptom } from "../symptom.js";
import { freshArgsOf, type Trial } from "../trial.js";
import { replaceAt } from "../values/parts.js";
import { RandomValues } from "../values/random.js";
import { simplifications } from "../values/simpler.js";
import type { MakeArgs, VariedRun, Varier } from "../varier.js";

const RANDOM_CALLS = 300;
const SHRINKING_CALLS = 400;
const MEND = 'Correct its condition. If these values are outside its rule, make "agreesWith" throw on them.';

/** Checks `agreesWith` against the given cases. If it contradicts one, nothing else can be judged by it. */
export async function findContradictions(varier: Varier, trials: readonly Trial[]): Promise<Symptom[]> {
  const symptoms: Symptom[] = [];
  let answered = false;
  for (const { row, run, isUnique } of trials) {
    if (run.form.name !== "assert") continue;
    const answer = await varier.askAgreesWith(() => argsOf(row));
    answered ||= answer !== undefined;
    // The assertion may have used up what agreesWith looks at.
    if (answer !== !row.passes || isUnique) continue;
    const problem = `"agreesWith" says that it should ${answer ? "pass" : "fail"}, but the case says otherwise.`;
    symptoms.push({ run, cause: "contradiction", problem, mend: 'Correct "agreesWith", or the case.' });
  }
  if (!answered && trials[0]) explainSilence(varier, trials[0].run.args);
  return symptoms;
}

/** Calls the assertion with seeded values of the same shape as its cases. */
export async function tryRandomValues(varier: Varier): Promise<VariedRun[]> {
  const { examples, audit } = varier;
  const random = new RandomValues(examples.map(({ args }) => args));
  const runs: VariedRun[] = [];
  for (let made = 0; made < RANDOM_CALLS && examples.length > 0; made++) {
    const { row, args } = random.pick(examples);
    const changes = random.changesTo(args);
    if (changes.length === 0) continue;
    const makeArgs: MakeArgs = async () =>
      changes.reduce((edited, { path, value }) => replaceAt(edited, path, value), await freshArgsOf(row));
    const form = audit.forms[made % 4 === 3 && audit.isOn("negation") ? 1 : 0];
    const run = await varier.call(makeArgs, { form, mayLoop: true });
    if (!run) break;
    runs.push(run);
  }
  return runs;
}

/** The calls that were left out because `agreesWith` went wrong by accident, though the values were of its shape. */
export function findAgreesWithCrashes({ agreesWithErrors }: Varier, runs: readonly VariedRun[]): Doubt[] {
  const problem = '"agreesWith" crashed on values like those of the cases, so they were not judged.';
  return runs.flatMap((run): Doubt[] => {
    const error = agreesWithErrors.get(run.makeArgs);
    if (!isError(error) || readThrown(error).code !== "engine") return [];
    return [{ kind: "agreesWith crashes", run, problem, quote: errorHeadline(error) }];
  });
}

/** One wrong pass and one wrong failure among these calls, if there are such, each in its smallest form. */
export async function findDisagreements(varier: Varier, runs: readonly VariedRun[]): Promise<Symptom[]> {
  const symptoms: Symptom[] = [];
  const wrong = runs.filter((run) => disagrees(varier, run));
  for (const passed of [true, false]) {
    for (const candidate of wrong.filter(({ outcome }) => (outcome === "pass") === passed)) {
      if (await isRefusal(varier, candidate)) continue;
      // A wrong pass of one form is a wrong failure of the other, and one finding is enough for both.
      if (symptoms.some(({ cause }) => cause === causeOf(candidate))) continue;
      const run = await smallest(varier, candidate);
      const problem = `It ${DID[run.outcome]}, but "agreesWith" says that it should ${passed ? "fail" : "pass"}.`;
      symptoms.push({ run, cause: causeOf(run), problem, quote: run.said, mend: MEND });
    }
  }
  return symptoms;
}

function causeOf({ shouldPass }: VariedRun): string {
  return `agreesWith gives ${String(shouldPass)}`;
}

function disagrees(varier: Varier, run: VariedRun): boolean {
  const { shouldPass, form, outcome, effects } = run;
  if (shouldPass === undefined || effects.strays.length > 0) return false;
  if (form.name === "negated" && !varier.audit.isOn("negation")) return false;
  return shouldPass === (form.name === "assert") ? varier.failed(run) : outcome === "pass";
}

async function isRefusal(varier: Varier, run: VariedRun): Promise<boolean> {
  const other = varier.audit.forms.find((form) => form !== run.form);
  if (run.outcome === "pass" || !other) return false;
  const opposite = await varier.call(run.makeArgs, { form: other });
  return !opposite || isRefusalInBothForms(run, opposite);
}

async function smallest(varier: Varier, start: VariedRun): Promise<VariedRun> {
  let best = start;
  let edits = simplifications(best.args);
  for (let left = SHRINKING_CALLS; left > 0; left--) {
    const [edit, { makeArgs, form, shouldPass }] = [edits.shift(), best];
    const run = edit && (await varier.call(async () => edit(await makeArgs()), { form, mayLoop: true }));
    if (!run) break;
    if (run.shouldPass !== shouldPass || !disagrees(varier, run) || (await isRefusal(varier, run))) continue;
    best = run;
    edits = simplifications(best.args);
  }
  return best;
}

function explainSilence({ audit }: Varier, args: unknown[]): never {
  let answer: unknown;
  try {
    answer = Reflect.apply(audit.agreesWith as () => unknown, undefined, args);
  } catch (error) {
    const message = `The audit's "agreesWith" threw on every case, so it would judge nothing: ${String(error)}`;
    throw Object.assign(new UsageError(message), { cause: error });
  }
  return refuse('What the audit\'s "agreesWith" returns', "true or false", answer);
}
