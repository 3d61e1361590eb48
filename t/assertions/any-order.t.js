// Matching in any order looks its candidates up. That must save trials, and never change a verdict.
import fc from "fast-check";
import {
  allOf,
  bag,
  cmpBag,
  cmpDeeply,
  doneTesting,
  ignore,
  is,
  partial,
  runTests,
  satisfies,
  set,
} from "proofmark";
import { range } from "./verdicts.js";

const SIZE = 256;
let trials = 0;
const counted = satisfies(() => ++trials);
class Id {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}
const shared = range(10_000);
// The pattern comes first, so that it counts every trial.
for (const [shape, make] of Object.entries({
  "a key": (id) => id,
  "five levels down": (id) => ({ a: { b: { c: { d: { id } } } } }),
  "one bit in each field": (id) => range(9, (bit) => (id >> bit) & 1),
  "the name of a key": (id) => ({ [`k${id}`]: 1 }),
  "a Map's value": (id) => new Map([["a", { b: [{ id }] }]]),
  "a Set's member": (id) => new Set([{ a: { b: { c: { d: { id } } } } }]),
  "a date": (id) => new Date(id),
  "an error": (id) => new Error(String(id)),
  "a private field": (id) => new Id(id),
  "what follows a shared list": (id) => [shared, [[id]]],
})) {
  for (const [form, expect] of Object.entries({
    bag: (items) => bag(...items),
    set: (items) => set(...items),
    partial: (items) => bag(...items.map((item) => allOf(partial(item)))),
  })) {
    trials = 0;
    const got = range(SIZE, (id) => ({ at: id, id: make(id) }));
    const items = range(SIZE, (id) => ({ at: counted, id: make(id) })).reverse();
    const [{ ok }] = runTests(() => cmpDeeply(got, expect(items))).results;
    is(
      { ok, trials },
      { ok: true, trials: SIZE },
      `${form}: one trial for each item that is told by ${shape}`,
    );
  }
}

const values = fc.anything({
  maxDepth: 3,
  maxKeys: 2,
  key: fc.constantFrom("a", "b"),
  values: [fc.constantFrom(0, -0, 1, "1", "[1", NaN, undefined, null)],
  withMap: true,
  withSet: true,
  withDate: true,
  withSparseArray: false,
});
const verdict = (fn) => runTests(fn).results[0].ok;
const blur = (value) =>
  Array.isArray(value) ? value.map((item, index) => (index ? blur(item) : ignore())) : value;
const { counterexample } = fc.check(
  fc.property(fc.array(values, { maxLength: 5 }), values, (got, stranger) => {
    const twins = structuredClone(got).reverse();
    const byTrial = got.some((value) => verdict(() => cmpDeeply(value, stranger)));
    const items = [stranger, ...got.slice(1).map(() => ignore())];
    return (
      verdict(() => cmpBag(got, twins)) &&
      verdict(() => cmpBag(got, twins.map(blur))) &&
      verdict(() => cmpBag(got, items)) === byTrial
    );
  }),
  { seed: 1, numRuns: 400 },
);
is(counterexample, null, "the lookup finds what trying every value would");

doneTesting();
