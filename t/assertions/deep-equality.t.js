// What is equal and what is not. Each value is made afresh, in this realm and in another.
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { doneTesting, eqOrDiff, cmpDeeply, is, isDeeply, isnt, ok, runTests } from "proofmark";
import { throwing } from "../support/throwing.js";
import { at, fails, passes, range } from "./verdicts.js";

const key = Symbol("key");
const platform = { key, URL, URLSearchParams, Headers, FormData, DOMException, Buffer };
const here = (source) =>
  new Function(...Object.keys(platform), `return ${source}`)(...Object.values(platform));
const elsewhere = (source) => runInNewContext(`(${source})`, { ...platform });

// No two of these are equal.
const sources = `undefined | null | 0 | -0 | NaN | 1 | 1n | "1" | "" | true | key
  {} | Object.create(null) | { a: undefined } | { b: undefined } | { a: 1 } | { a: 1, b: 1 } | { a: -0 } | { a: 0 }
  { [key]: 1 } | { [key]: 2 } | { 0: 1 } | { 0: 1, length: 1 } | { a: null } | { a: {} }
  [] | [1] | [1, 2] | [2, 1] | [undefined] | [,] | [, ,] | [, 1] | [undefined, 1] | Object.assign([1], { a: 1 })
  (function () { return arguments; })(1) | (function () { return arguments; })()
  new Date(0) | new Date(1) | new Date(NaN) | Object.assign(new Date(0), { a: 1 })
  /a/ | /b/ | /a/g | Object.assign(/a/g, { lastIndex: 1 }) | Object.assign(/a/, { a: 1 })
  Object(1) | Object(2) | Object("1") | Object("2") | Object(true) | Object(false) | Object(1n) | Object(2n)
  Object(key) | Object(Symbol.iterator)
  new Error("a") | new Error("b") | new TypeError("a") | new Error("a", { cause: 1 }) | new Error("a", { cause: 2 })
  new Error("a", { cause: undefined }) | Object.assign(new Error("a"), { code: 1 })
  Object.assign(new Error("a"), { name: "Other" }) | new AggregateError([1]) | new AggregateError([2])
  new DOMException("a") | new DOMException("b") | new DOMException("a", "AbortError")
  new Set() | new Set([1]) | new Set([1, 2]) | new Set([{}]) | new Set([{}, {}]) | new Set([{}, []])
  Object.assign(new Set(), { a: 1 }) | new Set([new Set([1])]) | new Set([new Map([["a", 1]])])
  new Map() | new Map([[1, undefined]]) | new Map([[2, undefined]]) | new Map([[1, 1]]) | new Map([[{}, 1]])
  new Map([[{}, 2]]) | new Map([[[], 1]]) | Object.assign(new Map(), { a: 1 })
  new Uint8Array([1]) | new Uint8Array([2]) | new Uint8Array([1, 0]) | new Int8Array([1]) | Buffer.from([1])
  new Float64Array([0]) | new Float64Array([-0]) | new Float64Array([NaN]) | Object.assign(new Uint8Array([1]), { a: 1 })
  new Uint8Array([1]).buffer | new Uint8Array([2]).buffer | new SharedArrayBuffer(1) | new SharedArrayBuffer(2)
  new DataView(new Uint8Array([1, 2]).buffer, 1) | new DataView(new Uint8Array([1, 2]).buffer, 0, 1)
  new URL("a:b") | new URL("a:c") | Object.assign(new URL("a:b"), { a: 1 })
  new URLSearchParams("a=1&b=2") | new URLSearchParams("b=2&a=1") | new Headers({ a: "1" }) | new Headers({ a: "2" })
  new FormData() | ((form) => (form.set("a", "1"), form))(new FormData())`.split(/ \| |\n +/);

const verdict = (tool, got, expected) => runTests(() => tool(got, expected)).results[0].ok;
const [ours, copies, foreign] = [here, here, elsewhere].map((make) => sources.map(make));

for (const tool of [is, isDeeply, eqOrDiff, cmpDeeply]) {
  const unequal = (others) => sources.filter((_, index) => !verdict(tool, ours[index], others[index]));
  is([unequal(copies), unequal(foreign)].flat().join(" | "), "", "each equals its copy, from any realm");
}
const confused = sources.flatMap((one, row) => {
  const { results } = runTests(() => foreign.forEach((other) => isnt(ours[row], other)));
  return sources
    .filter((_, column) => results[column].ok === (row === column))
    .map((other) => `${one} and ${other}`);
});
is(confused.join("\n"), "", "and nothing else");
passes(() => is(new Set(ours), new Set(foreign.toReversed())));

passes(() => is({ a: 1, b: 2 }, { b: 2, a: 1 }));
passes(() => is(here("new Map([[1, 2], [{}, 3], [{}, 4]])"), here("new Map([[{}, 4], [{}, 3], [1, 2]])")));
passes(() => is(new Headers({ A: "1", b: "2" }), new Headers({ b: "2", a: "1" })));
passes(() => is(Object.defineProperties({}, { a: { value: 1 }, [key]: { value: 1 } }), {}));
passes(() => is(Object.assign(new Error(), { message: "a" }), new Error("a")));
passes(() => is(Object.defineProperty(new Error("a"), "stack", { enumerable: true }), new Error("a")));
fails(
  () => isDeeply(Object.defineProperty({ b: 1 }, "a", { value: 1 }), { a: 1 }),
  at(".a", "does not exist", 1),
);
const large = (extra) => Object.assign(new Uint8Array(20_000), extra);
passes(() => is(large(), large()));
fails(() => isDeeply(large({ a: 1 }), large()), at(".a", 1, "does not exist"));

const ring = (...values) => {
  const nodes = values.map((value) => ({ value }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
};
passes(() => is(ring(1, 2), ring(1, 2)));
passes(() => is(ring(1), ring(1, 1)));
fails(() => isDeeply(ring(1), ring(1, 1, 2)), at(".next.next.value", 1, 2));
const holdsItself = (set = new Set()) => set.add(set);
passes(() => is(holdsItself(), holdsItself()));

// While two parents are tried, their children look equal. That must be forgotten when the parents are not.
const family = (mark) => {
  const parent = { child: {}, deep: [[[[[mark]]]]] };
  return (parent.child.parent = parent);
};
const [one, two, oneAgain, twoAgain] = [1, 2, 1, 2].map(family);
passes(() => isnt([new Set([one, two]), one.child], [new Set([twoAgain, oneAgain]), twoAgain.child]));

const nested = (depth, inner, wrap) => range(depth).reduce((value) => wrap(value), inner);
const chain = (end) => nested(30_000, end, (a) => ({ a }));
passes(() => is(chain(1), chain(1)));
fails(() => is(chain(1), chain(2)), at(".a.a.a.a.a.a.a.a ...29984 steps... .a.a.a.a.a.a.a.a", 1, 2));
const sets = (end) => nested(3000, end, (inner) => new Set([inner]));
passes(() => is(sets(1), sets(1)));
passes(() => isnt(sets(1), sets(2)));
const doubling = (end) => nested(100, end, (half) => [half, half]);
passes(() => is(doubling(1), doubling(1)));
passes(() => isnt(new Array(2 ** 32 - 1), new Array(2 ** 32 - 2)));

const broken = () => Object.defineProperty({}, "a", { get: throwing(new Error("no")), enumerable: true });
const unreadable = [at(".a", "threw Error: no", 1), "    A property that throws cannot be compared."];
fails(() => isDeeply(broken(), { a: 1 }), ...unreadable);
fails(() => is(broken(), broken()), /expected.a = threw Error: no/);
fails(() => isnt(broken(), { a: 1 }), "    Whether they differ is not known.", ...unreadable);
fails(() => isnt(new Set([broken()]), new Set([broken()])), /is not known/);
const trap = new Proxy({}, { ownKeys: throwing(new Error("no")) });
fails(() => is(trap, {}), /got: (\{\}|Proxy\(\{\}\))\n +expected: \{\}\n {4}Reading them threw Error: no$/);
fails(() => isnt(trap, {}), /is not known/);
passes(() => is(new Proxy({ a: [1] }, {}), { a: [1] }));
const endless = () => new Proxy({ a: 0 }, { get: (_, name) => (name === "a" ? endless() : undefined) });
fails(
  () => isnt(endless(), endless()),
  /They go on for more than 200000 levels, so the comparison gave up\.$/,
);

// Few keys and values, so that many pairs are equal or nearly so.
const anything = fc.anything({
  key: fc.constantFrom("a", "b"),
  values: [fc.constantFrom(0, -0, NaN, "", undefined)],
  maxDepth: 2,
  maxKeys: 2,
  withBoxedValues: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
});
const settings = { seed: 5, numRuns: 1000 };
const agree = (got, expected) => verdict(is, got, expected) === isDeepStrictEqual(got, expected);
const rich = fc.anything({
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withBigInt: true,
  maxDepth: 3,
});
const holds = (...parts) => fc.check(fc.property(...parts), settings).counterexample;
ok(holds(anything, anything, agree) === null, "Node agrees on random pairs");
ok(
  holds(fc.clone(rich, 2), ([got, copy]) => verdict(is, got, copy) && agree(got, copy)) === null,
  "and on copies",
);

doneTesting();
