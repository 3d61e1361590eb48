import { show } from "../../text/show.js";
import type { Run } from "../call.js";
import type { Evidence } from "../rule.js";
import type { Doubt, Symptom } from "../symptom.js";
import type { Trial } from "../trial.js";
import { claimsTheSame, wordedAlike } from "../wording/alike.js";
import { gapsIn } from "../wording/gaps.js";
import { swappedValues } from "../wording/swapped.js";
import { type Suspicion, textOf } from "../wording/text.js";
import { notOnWrongSide } from "../wording/wrong-side.js";

// What Jest and chai put in the place of an empty message, and what a function that returns none leaves.
const EMPTY = /^(|undefined|No message was specified for this matcher\.|Unspecified AssertionError)$/;
const PLACEHOLDER =
  /(?<![\w%])%[sdifjoO](?!\w)|[#$]\{[\w.]+\}|\{\{ ?[\w.]+ ?\}\}|(?<![\w/])\{(?:actual|expected|received|value)\}/g;
// node:assert quotes source code, and Jest quotes strings that need not be among the arguments.
const QUOTED = /^The expression evaluated to a falsy value:[^]*|^(Expected|Received)[\w ]*: +(not )?["/].*/gm;

/** Finds a failure whose message is empty, hides a value, has a gap, or says the opposite of what it means. */
export function message(evidence: Evidence): Symptom[] {
  const { all, plain, negated } = failuresOf(evidence);
  const misleading = negated.flatMap((run): Symptom[] => {
    const isAlike = plain.some((other) => wordedAlike(other, run));
    if (!isAlike && !plain.some((other) => claimsTheSame(other, run))) return [];
    const problem = isAlike
      ? "The negated form fails in the same words as the plain form."
      : "The negated form's failure asks for what the plain form asks for.";
    const mend = 'Give the negated failure a message of its own, with "not" in it.';
    return [{ run, cause: "negated", problem, quote: textOf(run), mend }];
  });
  const proven = suspicionsOf(evidence).flatMap(({ kind, isProven, ...rest }) =>
    isProven ? [{ cause: kind, ...rest }] : [],
  );
  return [...all.flatMap((run) => flaws(run, evidence.trials)), ...misleading, ...proven];
}

/** What may be wrong with the messages, and cannot be proved. */
export function messageDoubts(evidence: Evidence): Doubt[] {
  const { plain } = failuresOf(evidence);
  const unproven = suspicionsOf(evidence).filter(({ isProven }) => !isProven);
  return [...unproven, ...plain.flatMap((run) => gapsIn(run, evidence))];
}

function suspicionsOf(evidence: Evidence): Suspicion[] {
  const { plain, negated } = failuresOf(evidence);
  // If both forms say "not", the negated form's finding tells of it.
  const ownWords = plain.filter((run) => !negated.some((other) => wordedAlike(run, other)));
  return [
    ...ownWords.flatMap((run) => notOnWrongSide(run, negated, evidence)),
    ...plain.flatMap((run) => swappedValues(run, evidence)),
  ];
}

// The failures that have a message, and among them those that the cases call for in each form.
function failuresOf({ trials }: Evidence): Record<"all" | "plain" | "negated", Run[]> {
  const all = trials
    .map(({ run }) => run)
    .filter(({ outcome, code, bare }) => (outcome === "fail" || code === "in-matcher") && !bare);
  const runsOf = (name: string, passes: boolean): Run[] =>
    all.filter((run) => run.form.name === name && run.row?.passes === passes && !isEmpty(run));
  return { all, plain: runsOf("assert", false), negated: runsOf("negated", true) };
}

function flaws(run: Run, trials: readonly Trial[]): Symptom[] {
  const symptom = (problem: string, mend: string): Symptom => ({
    run,
    cause: problem,
    problem,
    quote: textOf(run),
    mend,
  });
  if (isEmpty(run))
    return [symptom("It failed without a message.", "Say what was expected, and what was received.")];

  const text = textOf(run).replace(QUOTED, "");
  // "'b' lacks %s" is sound where a passing case has that text.
  const quoted = [run, ...trials.filter(({ row }) => row.passes).map((trial) => trial.run)];
  const isOwn = (part: string): boolean =>
    text.includes(part) && !quoted.some((each) => dataOf(each).includes(part));

  const symptoms: Symptom[] = [];
  // Beside another tag, such as [object Array], it names a type on purpose.
  if (isOwn("[object Object]") && !/\[object (?!Object)/.test(text)) {
    const mend = "Print the value with util.inspect, or with the library's own printer.";
    symptoms.push(symptom("Its message shows a value as [object Object].", mend));
  }
  const gap = text.match(PLACEHOLDER)?.find(isOwn);
  if (gap) {
    const mend = "Fill it in: check its spelling, the kind of quotes, and the formatter's arguments.";
    symptoms.push(symptom(`Its message has the unfilled placeholder ${gap}.`, mend));
  }
  return symptoms;
}

// All the user's text that a message may be quoting.
function dataOf({ args, row, results, effects }: Run): string {
  const compared = results.map(({ actual, expected }) => [actual, expected]);
  const sources = effects.callbacks.map((callback) => Function.prototype.toString.call(callback));
  return show([args, row?.diag, compared, sources], { maxArrayLength: null, maxStringLength: null });
}

function isEmpty(run: Run): boolean {
  return EMPTY.test(textOf(run));
}
