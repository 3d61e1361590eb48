import nodeAssert from "node:assert";
import { inspect } from "node:util";
import { auditAssertion, auditOk, doneTesting, is, like, runTests, unlike } from "proofmark";
import { formsOf, noteTellsApart } from "./fixtures/remarks.js";

const isText = (...values) => values.every((value) => typeof value === "string");
const keysOf = (value) => Object.keys(Object(value));
const contains = (text, part) => isText(text, part) && part !== "" && text.includes(part);
const texts = { sound: contains, passes: [["proof mark", "proof"]], fails: [["proof mark", "seal"]] };
const hasOwn = (object, key) => isText(key) && Object.hasOwn(Object(object), key);
const fields = { sound: hasOwn, passes: [[{ a: 1 }, "a"]], fails: [[{ a: 1 }, "b"]] };
const keys = {
  sound: (object, list) => Array.isArray(list) && list.length > 0 && list.every((key) => hasOwn(object, key)),
  passes: [[{ a: 1, b: 2 }, ["a", "b"]]],
  fails: [[{ a: 1, b: 2 }, ["c"]]],
};
const isAmount = (value) => ["number", "bigint"].includes(typeof value);
const amounts = { sound: (a, b) => isAmount(a) && isAmount(b) && a > b, passes: [[5, 3]], fails: [[3, 5]] };

// prettier-ignore
const NOTES = [
  [/expects is empty/, texts, (text, part) => isText(text, part) && text.includes(part)],
  [/expects is missing or undefined/, texts, (text, part) => part === undefined || contains(text, part)],
  [/something false added/, texts, (text, part) => isText(part) && part.split(" ").some((word) => contains(text, word))],
  [/in another case/, texts, (text, part) => isText(text, part) && contains(text.toLowerCase(), part.toLowerCase())],
  [/as a pattern/, texts, (text, part) => isText(text, part) && part !== "" && text.search(part) !== -1],
  [/occurs twice/, texts, (text, part) => contains(text, part) && text.split(part).length === 2],
  [/later argument crashes/, texts, (text, part) => part.length > 0 && contains(text, part)],
  [/something false added/, keys, (object, list) => Array.isArray(list) && list.some((key) => hasOwn(object, key))],
  [/part of the subject taken away/, keys, (object, list) => Array.isArray(list) && keysOf(object).every((key) => list.includes(key))],
  [/only inherits/, fields, (object, key) => isText(key) && key in Object(object)],
  [/is falsy/, fields, (object, key) => hasOwn(object, key) && object[key]],
  [/key is empty or special/, fields, (object, key) => key && hasOwn(object, key)],
  [/a BigInt for a number/, amounts, (a, b) => typeof a === "number" && amounts.sound(a, b)],
  [/NaN/, amounts, (a, b) => isAmount(a) && isAmount(b) && !(a <= b)],
  [/its number as a text/, amounts, (a, b) => (isAmount(a) || isText(a)) && isAmount(b) && a > b],
  [/a list in place of its text/, texts, (text, part) => isText(part) && part !== "" && text?.includes?.(part)],
  [/from another realm/, keys, (object, list) => list instanceof Array && keys.sound(object, list)],
  [/arguments swapped/, { ...amounts, fails: [[3, 3]] }, (a, b) => isAmount(a) && isAmount(b) && a !== b],
];
for (const [pattern, spec, faulty] of NOTES)
  await noteTellsApart({ ...spec, faulty }, pattern, pattern.source);

const { assert } = formsOf(amounts.sound);
const { negated } = formsOf((a, b) => !(isAmount(a) && isAmount(b) && a <= b));
const { passes, fails } = amounts;
const both = await auditAssertion({ assert, negated, passes, fails });
like(both.notes.map(({ message }) => message).join(), /both failed/, "both forms fail");

const printingBy = (print) => ({
  assert: (got, wanted) => ({ pass: got === wanted, message: () => `got ${print(got)}` }),
  passes: [[1, 1]],
  fails: [[1, 2]],
});
const notesOn = async (spec) => (await auditAssertion(spec)).notes.map(({ message }) => message).join("\n");
like(
  await notesOn(printingBy(JSON.stringify)),
  /not tell NaN from null, a Symbol from undefined, an Error from {}, a Map from {}, or a RegExp from {}/,
  "a message that hides what it was given",
);
unlike(await notesOn(printingBy(inspect)), /does not tell/, "and one that shows it");
unlike(await notesOn(printingBy(() => "another")), /does not tell/, "or that shows no value at all");

const ruledBy = (agreesWith) => ({ ...formsOf(amounts.sound), passes, fails, agreesWith });
like(
  await notesOn(ruledBy((a, b) => (a < 0 ? Math.abz(a) : amounts.sound(a, b)))),
  /^"agreesWith" crashed .*\n.*Math.abz is not a function/,
  "a mistake in agreesWith, which leaves calls unjudged",
);
const onPurpose = (a, b) => (a < 0 ? nodeAssert.fail("outside the rule") : amounts.sound(a, b));
unlike(await notesOn(ruledBy(onPurpose)), /crashed/, "but not a throw on purpose");

const careless = {
  ...formsOf((text, part) => isText(text) && new RegExp(part?.split(" ")[0], "i").test(text)),
  passes: texts.passes,
  fails: texts.fails,
};
const { ok, notes } = await auditAssertion(careless);
is([ok, notes.length], [true, 5], "there are at most five notes, and they fail nothing");
is(Object.keys(notes[0]), ["rule", "args", "message"], "each has these fields");
like(notes[0].message, /expects is missing/, "the most telling comes first");
const { events } = await runTests(() => auditOk(careless));
like(events[1].message, /^Notes, which may be by design:\n\[verdict\]/, "auditOk writes them on a pass");

doneTesting();
