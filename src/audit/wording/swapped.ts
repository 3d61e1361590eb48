import { show } from "../../text/show.js";
import type { Run } from "../call.js";
import type { Plan } from "../spec.js";
import { isSameData } from "../values/parts.js";
import { sentenceOf, sourceOf, type Suspicion, textOf } from "./text.js";

const LABELLED = [
  /^ *expected(?: value)?:\s+(?<expected>.+)\n+ *(?:received|actual|got)(?: value)?:\s+(?<actual>.+)/im,
  /^ *(?:received|actual|got)(?: value)?:\s+(?<actual>.+)\n+ *expected(?: value)?:\s+(?<expected>.+)/im,
  /\bexpected (?<expected>.+?),? (?:but )?(?:got|received|found|was) (?<actual>.+)/i,
];

/** Finds a failure that calls the subject `expected`, and a later argument `actual`. */
export function swappedValues(run: Run, { matcherName }: Plan): Suspicion[] {
  const [subject, ...later] = run.args;
  const others = later.filter((arg) => dataWords(show(arg)) !== dataWords(show(subject)));
  const inFields =
    run.actual !== run.expected &&
    isSameData(run.expected, subject) &&
    others.some((arg) => isSameData(run.actual, arg));
  const labelled = LABELLED.map((pattern) => pattern.exec(sentenceOf(run))?.groups).find(Boolean);
  const shows = (text: string | undefined, value: unknown): boolean =>
    text !== undefined && dataWords(text) !== "" && dataWords(text) === dataWords(show(value));
  const inText = shows(labelled?.expected, subject) && others.some((arg) => shows(labelled?.actual, arg));
  const first = firstParameter(sourceOf(run));
  if (!(inFields || inText) || /^(expect|want)/i.test(first)) return [];

  // Some assertions take what they expect first, so the spec must show which argument is the subject.
  const isSubject =
    matcherName !== undefined ||
    /^(actual|received|got|subject)/i.test(first) ||
    [`expect(${first})`, `expect)(${first})`, `${first}.should`].some((use) => sourceOf(run).includes(use));
  return [
    {
      kind: "swapped values",
      run,
      problem:
        "Its failure has actual and expected swapped: it gives the first argument as the expected value.",
      quote: inText ? textOf(run) : `actual: ${show(run.actual)}\nexpected: ${show(run.expected)}`,
      mend: "Exchange the two. chai's this.assert() takes the expected value first.",
      isProven: isSubject,
    },
  ];
}

// Printers differ in their quotes, brackets and labels.
function dataWords(text: string): string {
  return (text.match(/-?\w+/g) ?? []).filter((word) => !/^(Object|Array)$/.test(word)).join(" ");
}

function firstParameter(source: string): string {
  return /^(?:async\s*)?(?:function\s*)?(?:[\w$]*\s*\(\s*)?([\w$]+)/.exec(source)?.[1] ?? "";
}
