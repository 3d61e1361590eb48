import { types } from "node:util";
import { type Part, partsOf, replaceAt } from "../values/parts.js";
import { expectedParts, STRANGE_TEXT } from "../values/related.js";
import type { Edit } from "../values/simpler.js";
import type { Example } from "../varier.js";
import { subjectBeing, type Variation } from "./variation.js";

/** The passing case, with the text that it expects read as a pattern, or in another case. */
export function withOtherExpectedText(example: Example): Variation[] {
  const part = expectedParts(example.args).find(
    ({ value }) => typeof value === "string" && /[a-z]/i.test(value),
  );
  if (!part) return [];
  const text = part.value as string;
  const [letter = ""] = /[a-z]/i.exec(text) ?? [];
  const expecting =
    (other: string): Edit =>
    (args) =>
      replaceAt(args, part.path, other);
  const everywhere =
    (sign: string): Edit =>
    (args) =>
      partsOf(args)
        .filter(isText)
        .reduce((edited, { path, value }) => replaceAt(edited, path, value.replaceAll(letter, sign)), args);
  const otherLetter = expecting(text.replace(letter, /q/i.test(letter) ? "z" : "q"));
  const special = {
    kind: "special characters",
    example,
    problem: "It reads the text that it expects as a pattern.",
  } as const;
  const otherCase = text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase();
  // If the two sides differ in case already, the author knows.
  const [subject] = example.args;
  const isExact = typeof subject !== "string" || subject.includes(text);
  const ignoresCase: Variation = {
    kind: "other case",
    example,
    edit: expecting(otherCase),
    suspect: "pass",
    ifFails: [otherLetter],
    problem: "The passing case still passes when it expects the text in another case.",
  };
  return [
    {
      ...special,
      edit: expecting(text.replace(letter, ".")),
      suspect: "pass",
      ifFails: [otherLetter, expecting(text.replace(letter, ""))],
    },
    ...(typeof subject === "string" ? (["fail", "crash"] as const) : []).map((suspect) => ({
      ...special,
      edit: everywhere("("),
      suspect,
      ifPasses: [everywhere("#")],
    })),
    ...(isExact ? [ignoresCase] : []),
  ];
}

/** The passing case, with more text around a subject that is a string. */
export function withLongerSubject(example: Example, failing: readonly Example[]): Variation[] {
  const [text, ...later] = example.args;
  if (typeof text !== "string" || !failing.some(({ args }) => typeof args[0] === "string" && args[0] !== ""))
    return [];
  const junk = `${STRANGE_TEXT}!`;
  if (later.length === 0) {
    const problem = "The passing case still passes with other text before or after its subject.";
    return [`${text} ${junk}`, `${junk} ${text}`, `${text}\n${junk}`].map((padded) => ({
      kind: "padded text",
      example,
      edit: subjectBeing(padded),
      suspect: "pass",
      ifFails: [subjectBeing(junk)],
      problem,
    }));
  }
  if (later.some((arg) => typeof arg === "number" || types.isRegExp(arg))) return [];
  const problem = "The passing case fails when the text that it looks for occurs twice.";
  return [`${junk}${text}`, `${text}${junk}`].map((control) => ({
    kind: "text twice",
    example,
    edit: subjectBeing(text + text),
    suspect: "fail",
    ifPasses: [subjectBeing(control)],
    problem,
  }));
}

function isText(part: Part): part is Part & { value: string } {
  return typeof part.value === "string";
}
