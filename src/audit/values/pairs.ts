import type { Pair, Values } from "./pair.js";

// What an assertion that compares deeply must tell apart. Each list is made afresh, since a call may spoil it.

const [A, B] = [17, 42];
const DATES = (): Values => [new Date("2001-02-03T04:05:06Z"), new Date("2017-08-19T20:21:22Z")];
const both = (box: (n: number) => unknown): Values => [box(A), box(B)];

/** Two values in plain boxes. An assertion that tells these apart, and takes copies for equal, compares deeply. */
export const boxes = (): Values => both((v) => ({ v }));

class Point {
  v = 0;
}

/** Pairs that differ for anyone who compares deeply. To take one for equal is a finding. */
// prettier-ignore
export function differentPairs(): Pair[] {
  const [maps, sets] = [both((v) => new Map([["v", v]])), both((v) => new Set([v]))];
  const patterns = both((v) => new RegExp(String(v)));
  const buffers = both((v) => Uint8Array.of(v).buffer);
  const [firstField, lastField] = [both((v) => ({ v, z: { n: 1 } })), both((v) => ({ a: { n: 1 }, v }))];
  const [firstItem, lastItem] = [both((v) => [v, 1]), both((v) => [1, v])];
  const lacking: Values = [{}, { v: B }];
  const shared = { v: A };
  return [
    { name: "two Dates", values: DATES() },
    { name: "two Maps", values: maps },
    { name: "two Sets", values: sets },
    { name: "two RegExps", values: patterns },
    { name: "two Errors", values: both((v) => new Error(`error ${v}`)) },
    { name: "two URLs", values: both((v) => new URL(`https://host${v}.example/${v}`)) },
    { name: "two Buffers", values: both((v) => Buffer.from([v])) },
    { name: "two lists", values: both((v) => [v]) },
    { name: "two typed arrays", values: both((v) => Float64Array.of(v)) },
    { name: "two instances of a class", values: both((v) => Object.assign(new Point(), { v })) },
    { name: "two objects without a prototype", values: both((v) => ({ __proto__: null, v })) },
    { name: "two objects that differ five levels down", values: both((v) => ({ a: { b: { c: { d: { v } } } } })) },
    { name: "two strings", values: [{ v: "abc" }, { v: "xyz" }] },
    { name: "two BigInts", values: both((v) => ({ v: BigInt(v) })) },
    { name: "false and true", values: [{ v: false }, { v: true }], bothWays: true },
    { name: "0 and another number", values: [{ v: 0 }, { v: B }], bothWays: true },
    { name: "NaN and a number", values: [{ v: NaN }, { v: B }], bothWays: true },
    { name: "one object twice, and two objects", values: [{ a: shared, b: shared }, { a: { v: A }, b: { v: B } }], ifDifferent: [firstField, lastField], bothWays: true },
    { name: "objects that differ in their first field", values: firstField, ifDifferent: [lastField] },
    { name: "objects that differ in their last field", values: lastField, ifDifferent: [firstField] },
    { name: "lists that differ in their first item", values: firstItem, ifDifferent: [lastItem] },
    { name: "lists that differ in their last item", values: lastItem, ifDifferent: [firstItem] },
    { name: "long lists that differ at the end", values: both((v) => [...new Array<number>(120).fill(1), v]), ifDifferent: [lastItem] },
    { name: "Maps with other keys", values: both((v) => new Map([[v, 1]])), ifDifferent: [maps] },
    { name: "Sets of other objects", values: both((v) => new Set([{ v }])), ifDifferent: [sets] },
    { name: "two DataViews", values: both((v) => new DataView(Uint8Array.of(v).buffer)), ifDifferent: [buffers] },
    { name: "RegExps with and without i", values: [/a/i, /a/], ifDifferent: [patterns] },
    { name: "RegExps with and without s", values: [/./s, /./], ifDifferent: [[/a/i, /a/]] },
    { name: "an invalid Date and a valid one", values: [new Date(NaN), DATES()[0]], ifDifferent: [DATES()], bothWays: true },
    // An empty object may stand for "anything" on one side, so each side has its own control.
    { name: "null and an object", values: [null, { v: B }], ifDifferent: [lacking], bothWays: true },
    { name: "a number and an object", values: [B, { v: B }], ifDifferent: [lacking], bothWays: true },
    { name: "{} and a Date", values: [{}, DATES()[0]], ifDifferent: [DATES(), lacking], bothWays: true },
    { name: "{} and a Map", values: [{}, maps[1]], ifDifferent: [maps, lacking], bothWays: true },
    { name: "{} and a Set", values: [{}, sets[1]], ifDifferent: [sets, lacking], bothWays: true },
    { name: "objects with other keys", values: [{ w: undefined }, { v: B }], ifDifferent: [lacking], bothWays: true },
    { name: "a string and a list that holds it", values: [{ v: "abc" }, { v: ["abc"] }], ifDifferent: [[{ v: A }, { v: [A] }]], bothWays: true },
    ...differentLists(A, B, 1),
  ];
}

/** The same for lists of these three members, where the assertion counts members. */
// prettier-ignore
export function differentLists(a: unknown, b: unknown, c: unknown): Pair[] {
  const otherMember: Values = [[a, b], [a, c]];
  return [
    {
      name: "a list and one that repeats a member in place of another",
      values: [[a, b], [a, a]],
      ifDifferent: [otherMember, [[a, b], [a]], [[a], [a, b]]],
      bothWays: true,
    },
    {
      name: "lists that repeat other members",
      values: [[a, a, b], [a, b, b]],
      ifDifferent: [otherMember, [[a, b], [a, b, b]], [[a, a, b], [a, b]]],
    },
  ];
}
