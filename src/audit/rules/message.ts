import { show } from "../../text/show.js";
import type { Run } from "../call.js";
import type { Evidence, Symptom } from "../rule.js";
import type { Trial } from "../trial.js";
import { wordedAlike } from "../wording.js";

// What Jest and chai put in the place of an empty message, and what a function that returns none leaves.
const EMPTY = /^(|undefined|No message was specified for this matcher\.|Unspecified AssertionError)$/;
const PLACEHOLDER =
  /(?<![\w%])%[sdifjoO](?!\w)|[#$]\{[\w.]+\}|\{\{ ?[\w.]+ ?\}\}|(?<![\w/])\{(?:actual|expected|received|value)\}/g;
// node:assert quotes source code, and Jest quotes strings that need not be among the arguments.
const QUOTED = /^The expression evaluated to a falsy value:[^]*|^(Expected|Received)[\w ]*: +(not )?["/].*/gm;

/** Finds a failure whose message is empty, hides a value, has a gap, or says the opposite of what it means. */
export function message({ trials }: Evidence): Symptom[] {
  const failures = trials.filter(({ run }) => run.outcome === "fail" && !run.bare);
  const runsOf = (form: string, passes: boolean): Run[] =>
    failures.filter(({ row, run }) => run.form.name === form && row.passes === passes).map(({ run }) => run);
  const plain = runsOf("assert", false).filter((run) => !isEmpty(run));

  const misleading = runsOf("negated", true)
    .filter((run) => plain.some((other) => wordedAlike(other, run)))
    .map((run) => ({
      run,
      cause: "negated",
      problem: "The negated form fails in the same words as the plain form.",
      quote: textOf(run),
      mend: 'Give the negated failure a message of its own, with "not" in it.',
    }));
  return [...failures.flatMap(({ run }) => flaws(run, trials)), ...misleading];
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

// In a TAP library, a result's name may be all that it has to say.
function textOf({ said, results }: Run): string {
  return [...results.map(({ name }) => name), said].join("\n").trim();
}

function isEmpty(run: Run): boolean {
  return EMPTY.test(textOf(run));
}
