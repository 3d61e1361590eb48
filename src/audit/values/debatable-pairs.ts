import type { Pair, Values } from "./pair.js";

// Pairs on which sound libraries disagree. A surprising verdict on one is only a note.

const [A, B] = [17, 42];
const NOON = Date.UTC(2001, 1, 3, 12);
const both = (box: (n: number) => unknown): Values => [box(A), box(B)];
const twice = (make: () => unknown): Values => [make(), make()];

/** Primitives that differ, for any assertion that compares. `box` puts each where the assertion can see it. */
export function looseValues(box: (value: unknown) => unknown): Pair[] {
  const pair = (name: string, left: unknown, right: unknown): Pair => ({
    name,
    values: [box(left), box(right)],
    bothWays: true,
  });
  return [
    pair("null and a number", null, B),
    pair("undefined and a number", undefined, B),
    pair("0 and another number", 0, B),
    pair("false and a number", false, B),
    pair("NaN and a number", NaN, B),
    pair("'' and another string", "", "abc"),
    pair("null and undefined", null, undefined),
    pair("0 and ''", 0, ""),
    pair("a number and its text", A, String(A)),
    pair("NaN and null", NaN, null),
    pair("Infinity and -Infinity", Infinity, -Infinity),
  ];
}

/** Objects that differ in a way that some deep comparisons leave out on purpose. */
// prettier-ignore
export function looseObjects(): Pair[] {
  const key = Symbol("key");
  const errors = both((v) => new Error(`error ${v}`));
  const urls = both((v) => new URL(`https://host${v}.example`));
  const longer: Values[] = [[[A], [A, B]], [[A, B], [A]]];
  const wider: Values[] = [[{}, { v: B }], [{ v: B }, {}]];
  const undefinedField: Values = [{}, { v: undefined }];
  return [
    { name: "two ArrayBuffers", values: both((v) => Uint8Array.of(v).buffer) },
    { name: "two DataViews", values: both((v) => new DataView(Uint8Array.of(v).buffer)) },
    { name: "two URLSearchParams", values: both((v) => new URLSearchParams({ v: String(v) })) },
    { name: "two wrapped numbers", values: both(Object) },
    { name: "two functions", values: [{ v: () => false }, { v: () => null }] },
    { name: "two symbols", values: both(() => ({ v: Symbol("v") })) },
    { name: "objects that differ under a symbol", values: both((v) => ({ [key]: v })) },
    { name: "iterables with other fields", values: both((v) => ({ v, [Symbol.iterator]: noItems })) },
    { name: "two cyclic objects", values: both(cyclic) },
    { name: "a number and its wrapper", values: [Object(A), A], bothWays: true },
    { name: "[] and {}", values: [[], {}], ifDifferent: wider, bothWays: true },
    { name: "a list and an object with its keys", values: [{ 0: A }, [A]], ifDifferent: wider, bothWays: true },
    { name: "a Set and a list", values: [new Set([A]), [A]], bothWays: true },
    { name: "a Date and its text", values: [new Date(NOON), new Date(NOON).toJSON()], bothWays: true },
    { name: "Dates 1 ms apart", values: both((v) => new Date(NOON + Number(v === A))), ifDifferent: [both((v) => new Date(v * 1e11))] },
    { name: "Errors of two classes", values: [new TypeError("a"), new RangeError("a")], ifDifferent: [errors] },
    { name: "Errors with other causes", values: both((cause) => new Error("a", { cause })), ifDifferent: [errors] },
    { name: "Errors with other fields", values: both((code) => Object.assign(new Error("a"), { code })), ifDifferent: [errors] },
    { name: "URLs with other queries", values: both((v) => new URL(`https://a.example?${v}`)), ifDifferent: [urls] },
    { name: "lists with other fields", values: both((v) => Object.assign([1], { v })) },
    { name: "a Set and a larger one", values: [new Set([A]), new Set([A, B])], ifDifferent: [...longer, both((v) => new Set([v]))], bothWays: true },
    { name: "a list and a longer one", values: [[A], [A, B]], ifDifferent: wider, bothWays: true },
    { name: "a missing field and an undefined one", values: undefinedField, ifDifferent: [[{}, { v: B }]], bothWays: true },
    { name: "a missing field and an empty object", values: [{}, { v: {} }], ifDifferent: [[{}, { v: B }]], bothWays: true },
    { name: "a hole and undefined", values: [new Array(1), [undefined]], ifDifferent: [undefinedField], bothWays: true },
    ...looseLists(A, B),
  ];
}

/** The same for lists of these two members. */
// prettier-ignore
export function looseLists(a: unknown, b: unknown): Pair[] {
  return [
    {
      name: "lists that hold a member once and twice",
      values: [[a, b], [a, b, b]],
      ifDifferent: [[[a], [a, b]]],
      bothWays: true,
    },
  ];
}

/** Primitives, each with itself. */
export function equalValues(box: (value: unknown) => unknown): Pair[] {
  return [0, "", false, null, undefined, NaN, Infinity, 1n].map((value) => ({
    name: value === "" ? "''" : typeof value === "bigint" ? "a BigInt" : String(value),
    values: twice(() => box(value)),
  }));
}

/** Objects, each with a copy of itself. */
// prettier-ignore
export function equalObjects(): Pair[] {
  const makers: Record<string, () => unknown> = {
    "a Date": () => new Date(NOON),
    "an invalid Date": () => new Date(NaN),
    "a Map": () => new Map([["v", { v: A }]]),
    "a Set": () => new Set([{ v: A }]),
    "a RegExp": () => /a/,
    "an Error": () => new Error("a"),
    "a URL": () => new URL("https://a.example"),
    "a Buffer": () => Buffer.from([A]),
    "[]": () => [],
    "{}": () => ({}),
    "a list of lists": () => [[A], [B]],
    "an object without a prototype": () => ({ __proto__: null, v: A }),
    "an object with the key hasOwnProperty": () => ({ hasOwnProperty: A, constructor: B, length: 1 }),
    "a cyclic object": () => cyclic(A),
  };
  const shared = { v: A };
  return [
    ...Object.entries(makers).map(([name, make]) => ({ name, values: twice(make) })),
    { name: "an object with its keys in another order", values: [{ a: A, b: B }, { b: B, a: A }] },
    { name: "a Set in another order", values: [new Set([A, B]), new Set([B, A])], ifSame: [twice(() => new Set([A]))] },
    { name: "a list that holds one object twice", values: [[shared, shared], [{ v: A }, { v: A }]], bothWays: true },
    ...equalLists(A, B),
  ];
}

/** Lists in another order, where the assertion ignores the order of these two members. */
// prettier-ignore
export function equalLists(a: unknown, b: unknown): Pair[] {
  return [
    {
      name: "a list of objects in another order",
      values: [[{ v: A }, { v: B }], [{ v: B }, { v: A }]],
      ifSame: [[[a, b], [b, a]], twice(() => [{ v: A }, { v: B }])],
    },
  ];
}

function cyclic(v: number): unknown {
  const object: Record<string, unknown> = {};
  return Object.assign(object, { self: object, v });
}

function noItems(): Iterator<never> {
  return [].values();
}
