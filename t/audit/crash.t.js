import assert from "node:assert";
import { readFileSync } from "node:fs";
import { expect } from "expect";
import { auditAssertion, defineAssertion, doneTesting, is, ok } from "proofmark";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";
import { matcherForms } from "./fixtures/matcher-style.js";

const CRASH = [["crash", /^It crashed/]];
const MALFORMED = [["crash", /^Its result is malformed/]];
const raise = (error) => {
  throw error;
};

await findsExactly(
  { assert: (list) => list.length === 1, passes: [[[1]]], fails: [[[]]] },
  "crash",
  [
    "It crashed at t/audit/crash.t.js line N.",
    "  TypeError: Cannot read properties of null (reading 'length')",
    "call: assert(null)",
    "also: assert(undefined)",
    "mend: Check the value before using it, and fail or refuse with a message that names it.",
  ],
  "crashes on one line are one finding",
);

const isCyclic = (value) => value?.self !== undefined && value.self === value;
const AWKWARD = {
  null: (value) => value === null,
  undefined: (value) => value === undefined,
  "Symbol()": (value) => typeof value === "symbol",
  "1n": (value) => value === 1n,
  NaN: Number.isNaN,
  "a cyclic object": isCyclic,
  "Object.create(null)": (value) => Object(value) === value && Object.getPrototypeOf(value) === null,
  '""': (value) => value === "",
  "[]": (value) => Array.isArray(value) && value.length === 0,
  "{}": (value) => value?.constructor === Object && !isCyclic(value),
  "new Map()": (value) => value instanceof Map,
  "new Set()": (value) => value instanceof Set,
  "a sparse array": (value) => Array.isArray(value) && value.length > 0 && !(0 in value),
};
for (const [name, isIt] of Object.entries(AWKWARD)) {
  const { findings } = await auditAssertion({ assert: (n) => (isIt(n) ? null.boom : n === 1), ...ONE });
  ok(findings.length === 1 && isIt(findings[0].args[0]), `it tries ${name}`);
  is(
    (await auditAssertion({ assert: (n) => n === 1 || isIt(n), ...ONE })).accepted,
    [name],
    "and lists it if accepted",
  );
}

for (const [where, sample, reach] of [
  ["an array", [1, 2], (value) => value?.[1] === 2 && value[0]],
  ["an empty array", [], (value) => Array.isArray(value) && value[0]],
  ["a later field", { a: 1, b: 2 }, (value) => value?.a === 1 && value.b],
  ["an empty object", {}, (value) => value?.key],
  ["a Set", new Set([1, 2]), (value) => value instanceof Set && value.has(2) && [...value][0]],
  ["a Map", new Map([["a", 1]]), (value) => value instanceof Map && value.get("a")],
  ["an object in an array", [{ a: 1, b: 2 }], (value) => value?.[0]?.b === 2 && value[0].a],
  ["an array in a Map", new Map([["a", [1]]]), (value) => value instanceof Map && value.get("a")?.[0]],
]) {
  const assert = (value, verdict) => (reach(value) === 1n ? null.boom : verdict);
  await finds({ assert, passes: [[sample, true]], fails: [[0, false]] }, CRASH, `it looks inside ${where}`);
}
await finds(
  { assert: (n) => n === 1, negated: (n) => (n === null ? n.a : n !== 1), ...ONE },
  [["crash", /call: negated\(null\)/]],
  "it tries the negated form",
);
await finds(
  {
    assert: (n, mode) => (mode === "b" && n === null ? n.a : n === 1),
    passes: [[1, "a"]],
    fails: [[2, "b"]],
  },
  [["crash", /call: assert\(null, 'b'\)/]],
  "and the other arguments of each case",
);
await finds(
  { assert: (n) => n === 1 || null.a, ...ONE },
  [["crash", /call: assert\(2\) {2}\/\/ fails\[0\]/]],
  "a crash in a given case is no failure",
);

const size = (value) => (isCyclic(value) ? size(value.self) + 1 : 1);
await finds(
  { assert: (n) => size(n) === n, ...ONE },
  [["crash", /Maximum call[^]*mend: Keep a set of the objects visited/]],
  "endless recursion",
);
await finds(
  { assert: (n) => `${n}` === "1", ...ONE },
  [["crash", /Symbol value to a string[^]*mend: Check the value's type/]],
  "a template",
);
await finds(
  { assert: (n) => JSON.stringify(n) === "1", ...ONE },
  [["crash", /mend: Print values with util\.inspect, not/]],
  "JSON.stringify",
);
await finds(
  { assert: (n) => n === 1 || JSON.parse("{"), ...ONE },
  CRASH,
  "any error from a built-in function",
);
await finds({ assert: (n) => n === 1 || readFileSync("no such file"), ...ONE }, CRASH, "a system error");
await finds(
  { assert: async (n) => n === 1 || import("./no-such-module.js"), ...ONE },
  CRASH,
  "a missing module",
);
await finds(
  { assert: (n) => n === 1 || raise("no"), ...ONE },
  [["crash", /'no'[^]*mend: Throw an Error, or name/]],
  "a thrown string",
);
await isSound(
  { assert: (n) => n === 1 || raise("no"), ...ONE, failsWith: (error) => error === "no" },
  "unless failsWith names it",
);

await findsExactly(
  { assert: (n) => ({ pass: n === 2 ? 0 : n === 1 }), ...ONE },
  "crash",
  [
    "Its result is malformed.",
    '  UsageError: The assertion returned { pass: 0 }: "pass" must be a boolean.',
    "call: assert(2)  // fails[0]",
    "mend: Return a real boolean, or { pass, message } with a boolean and a function that gives a string.",
  ],
  "a count in pass",
);
const matcher = (body) => ({ ...matcherForms(expect, body), ...ONE });
await finds(
  matcher((n) => ({ pass: Number(n === 1), message: () => "no" })),
  MALFORMED,
  "jest: a count in pass",
);
await finds(
  matcher((n) => ({ pass: n === 1, message: "no" })),
  MALFORMED,
  "jest: a message that is a string",
);
await finds(
  { assert: async (n) => ({ pass: n === 1, message: "no" }), ...ONE },
  [["crash", /^Its result is malformed.\n {2}"message" is a string, and Jest and Vitest would call it.\n/]],
  "the same matcher without its library",
);
const mute = defineAssertion((ctx, n) => n === 1);
await finds({ assert: mute, ...ONE }, MALFORMED, "native: a verdict that is not reported");

class Refusal extends TypeError {}
for (const [how, refuse] of Object.entries({
  "a plain Error": () => raise(new Error("must be a number")),
  "a TypeError": () => raise(new TypeError("must be a number")),
  "a RangeError": () => raise(new RangeError("out of range")),
  "the engine's own words": () => raise(new TypeError("received is not a function")),
  "those words, without new": () => raise(TypeError("Cannot convert it")),
  "a class of its own": () => raise(new Refusal("it is not iterable")),
  "one of Node's argument checks": () => assert.throws(null),
}))
  await isSound(
    { assert: (n) => (typeof n === "number" ? n === 1 : refuse()), ...ONE },
    `a refusal with ${how}`,
  );

const numbers = { passes: [[2]], fails: [[-1]] };
const isPositive = (n) => assert.ok(n > 0);
await isSound({ assert: isPositive, ...numbers }, "a helper may leave a Symbol to its comparison");
await isSound({ assert: (n) => isPositive(n), ...numbers }, "also one call further in");
await isSound({ assert: (n) => n % 2 === 0, ...numbers }, "or to its arithmetic");
await finds(
  {
    ...matcherForms(expect, (n) => ({ pass: n > 0, message: () => (n > 0 ? "positive" : "not positive") })),
    ...numbers,
  },
  [["crash", /Symbol value to a number/]],
  "a matcher may not",
);

const isLong = (text) => text.length > 1;
await isSound(
  { assert: (value, test) => test(value), passes: [["ab", isLong]], fails: [["a", isLong]] },
  "a callback's crash is not the assertion's",
);
const later = async (text) => isLong(await text);
await isSound(
  { assert: (value, test) => test(value), passes: [["ab", later]], fails: [["a", later]] },
  "nor is its rejection",
);
await isSound(
  {
    assert: (value, Class) => value instanceof Class,
    passes: [[new Refusal(), Refusal]],
    fails: [[1, Refusal]],
  },
  "a class stays a class",
);

let calls = 0;
await isSound({ assert: () => calls++ < 2, passes: [[]], fails: [[]] }, "a case may have no arguments");
is(calls, 4, "and then nothing awkward is tried");

doneTesting();
