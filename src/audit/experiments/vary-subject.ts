import { types } from "node:util";
import { isList, isRecord, isSameData, type Part, partsOf, removeAt, replaceAt } from "../values/parts.js";
import { emptyLike, expectedParts, mentions, subjectParts } from "../values/related.js";
import type { Edit } from "../values/simpler.js";
import type { Example } from "../varier.js";
import type { Variation } from "./variation.js";

/** The passing case, with a part of its subject taken away. */
export function withPartTakenAway(example: Example, failing: readonly Example[]): Variation[] {
  const [subject, expected] = [subjectParts(example.args), expectedParts(example.args)];
  // A part that nothing asks for may go. Without later arguments, any field may be one that is asked for.
  const isAskedFor = (part: Part): boolean => {
    const key = part.path.at(-1);
    if (expected.length === 0) return typeof key === "string";
    const isOnlyOne = !subject.some((other) => other !== part && isSameData(other.value, part.value));
    return (
      (typeof key === "string" && mentions(expected, key)) || (isOnlyOne && mentions(expected, part.value))
    );
  };
  // Where the failing subject is of another type, the assertion may be about the type alone.
  const emptied = subject.filter(({ path, value }) => {
    const isOfThisType = (other: Example): boolean => isSameType(other.args[0], example.args[0]);
    return path.length === 1 && emptyLike(value) !== undefined && failing.some(isOfThisType);
  });
  const edits: Edit[] = [
    ...emptied.map(
      ({ path, value }): Edit =>
        (args) =>
          replaceAt(args, path, emptyLike(value)),
    ),
    ...subject
      .filter((part) => part.path.length > 1 && isAskedFor(part))
      .map(
        ({ path }): Edit =>
          (args) =>
            removeAt(args, path),
      ),
  ];
  const problem = "The passing case still passes with a part of the subject taken away.";
  return edits.map((edit) => ({ kind: "part taken away", example, edit, suspect: "pass", problem }));
}

/** The failing case, with NaN or an invalid Date where its subject has a number or a Date. */
export function withInvalidSubject(example: Example): Variation[] {
  return subjectParts(example.args).flatMap(({ path, value }): Variation[] => {
    const isDate = types.isDate(value);
    if (!isDate && !Number.isFinite(value)) return [];
    const edit: Edit = (args) => replaceAt(args, path, isDate ? new Date(NaN) : NaN);
    const problem = `The failing case passes with ${isDate ? "an invalid Date" : "NaN"} in its subject.`;
    return [{ kind: "not a number", example, edit, suspect: "pass", problem }];
  });
}

/** The case with its whole numbers as BigInts, where the assertion takes them for amounts. */
export function withBigInts(example: Example): Variation[] {
  const numbers = partsOf(example.args).filter(({ value }) => Number.isSafeInteger(value));
  const ofSubject = numbers.filter(({ path }) => path[0] === 0);
  if (ofSubject.length === 0) return [];
  const changing =
    (parts: Part[], change: (n: number) => unknown): Edit =>
    (args) =>
      parts.reduce((edited, { path, value }) => replaceAt(edited, path, change(value as number)), args);
  // Equality tells 1n from 1, and is right to.
  const isCompared = ofSubject.some(({ value }) => mentions(expectedParts(example.args), value));
  const choices = isCompared || ofSubject.length === numbers.length ? [numbers] : [numbers, ofSubject];
  const { passes } = example.row;
  // The control leaves out an assertion about one number alone, such as "is 1".
  const controls = [(n: number) => n + 2, (n: number) => n * 3];
  return choices.flatMap((parts) =>
    controls.map((control): Variation => ({
      kind: "bigint",
      example,
      edit: changing(parts, BigInt),
      suspect: passes ? "fail" : "pass",
      ifPasses: passes ? [changing(numbers, control)] : [],
      problem: `The ${passes ? "passing case fails" : "failing case passes"} with a BigInt for a number.`,
    })),
  );
}

/** The passing case with its first two arguments exchanged, if the failing one keeps its verdict too. */
export function withSwappedArguments(example: Example): Variation[] {
  const [first, second] = example.args;
  if (example.args.length < 2 || !isSameType(first, second) || isSameData(first, second)) return [];
  const edit: Edit = ([one, other, ...rest]) => [other, one, ...rest];
  const problem = "It also passes with its first two arguments swapped.";
  return [{ kind: "swapped arguments", example, edit, suspect: "pass", problem }];
}

function isSameType(one: unknown, other: unknown): boolean {
  return typeof one === typeof other && [isList, isRecord, types.isDate].every((is) => is(one) === is(other));
}
