import { types } from "node:util";
import { AWKWARD } from "../values/awkward.js";
import {
  isList,
  isRecord,
  isSameData,
  memberAt,
  membersOf,
  type Part,
  removeAt,
  replaceAt,
} from "../values/parts.js";
import {
  emptyLike,
  expectedParts,
  isLeaf,
  mentions,
  STRANGE_TEXT,
  strangerLike,
  subjectParts,
} from "../values/related.js";
import type { Edit } from "../values/simpler.js";
import type { Example } from "../varier.js";
import type { Variation } from "./variation.js";

const LATER_ARGUMENTS = 3;

/** The failing case, with what it expects missing, undefined, empty or not a number. */
export function withNothingExpected(example: Example): Variation[] {
  const parts = expectedParts(example.args);
  const passes = (kind: Variation["kind"], what: string, edit: Edit): Variation => ({
    kind,
    example,
    edit,
    suspect: "pass",
    problem: `The failing case passes when what it expects is ${what}.`,
  });
  const ofPart = ({ path, value }: Part): Variation[] => {
    const put =
      (other: unknown): Edit =>
      (args) =>
        replaceAt(args, path, other);
    const variations = [passes("nothing expected", "missing or undefined", put(undefined))];
    if (emptyLike(value) !== undefined)
      variations.push(passes("empty expectation", "empty", put(emptyLike(value))));
    if (types.isDate(value)) variations.push(passes("not a number", "an invalid Date", put(new Date(NaN))));
    if (typeof value !== "number") return variations;
    // 0 is only a surprise where its neighbours fail, and where it is not simply the right answer.
    const zero = { ...passes("empty expectation", "0", put(0)), ifFails: [put(1), put(-1)] };
    const isAnswer = mentions(subjectParts(example.args), 0) || subjectParts(example.args).some(isEmpty);
    return [...variations, passes("not a number", "NaN", put(NaN)), ...(isAnswer ? [] : [zero])];
  };
  const missing = passes("nothing expected", "missing or undefined", (args) => args.slice(0, 1));
  return parts.length === 0 ? [] : [missing, ...parts.flatMap(ofPart)];
}

/** The passing case, with something false added to what it expects. */
export function withFalseAddition(example: Example): Variation[] {
  const subject = subjectParts(example.args);
  const problem = "The passing case still passes with something false added to what it expects.";
  const additionsTo = (value: unknown): unknown[] => {
    if (typeof value === "string") {
      const [text] = example.args;
      const longer = typeof text === "string" && text.includes(value) ? [`z${text}`] : [];
      return [`${value} ${STRANGE_TEXT}`, ...longer];
    }
    if (isRecord(value))
      return falseFields(value, subject).map((field) => ({
        ...Object.fromEntries(membersOf(value)),
        ...field,
      }));
    if (!isList(value)) return [];
    const members: unknown[] = value;
    const stranger = strangerLike(members[0]);
    // A list that has a false member already is a list of alternatives.
    const isChoice = members.some((member) =>
      expectedParts([0, member]).some((part) => isLeaf(part) && !mentions(subject, part.value)),
    );
    return stranger === undefined || isChoice
      ? []
      : [
          [...members, stranger],
          [stranger, ...members],
        ];
  };
  return expectedParts(example.args).flatMap(({ path, value }) =>
    (typeof value === "string" && path.length > 1 ? [] : additionsTo(value)).map((added): Variation => ({
      kind: "false addition",
      example,
      edit: (args) => replaceAt(args, path, added),
      suspect: "pass",
      problem,
    })),
  );
}

/** The passing case with less expected. Either verdict may be right, but the two forms must still disagree. */
export function withLessExpected(example: Example): Variation[] {
  return expectedParts(example.args)
    .filter(({ path }) => path.length === 2)
    .slice(0, 2)
    .map(({ path }) => ({
      kind: "both forms fail",
      example,
      edit: (args) => removeAt(args, path),
      problem: "",
    }));
}

/** The case with an awkward value in place of a later argument. */
export function withAwkwardExpected(example: Example): Variation[] {
  return example.args.slice(1, 1 + LATER_ARGUMENTS).flatMap((value, index) =>
    [...(types.isDate(value) ? [() => new Date(NaN)] : []), ...Object.values(AWKWARD)].map((make) => ({
      kind: "later argument",
      example,
      edit: (args) => replaceAt(args, [index + 1], make()),
      suspect: "crash",
      problem: "An awkward value as a later argument crashes it.",
    })),
  );
}

// A field that the subject lacks, and one that it has with another value.
function falseFields(expected: Record<string, unknown>, subject: readonly Part[]): Record<string, unknown>[] {
  const [first] = membersOf(expected);
  if (!first) return [];
  const match = subject.find(
    ({ value }) => isRecord(value) && isSameData(memberAt(value, first[0]), first[1]),
  );
  const other = membersOf(match?.value).find(([key]) => !Object.hasOwn(expected, key));
  const lacked = { [STRANGE_TEXT]: strangerLike(first[1]) ?? first[1] };
  // An object that shares no field with the subject is more likely to hold options.
  if (!match) return subject.every(isLeaf) && typeof subject[0]?.value === "object" ? [lacked] : [];
  return other ? [lacked, { [other[0]]: strangerLike(other[1]) ?? STRANGE_TEXT }] : [lacked];
}

function isEmpty(part: Part): boolean {
  return part.value === "" || (!isLeaf(part) && membersOf(part.value).length === 0);
}
