// The main assertions of Jest's `expect`, should.js and unexpected. They share their cases.
import { expect as jestExpect } from "expect";
import shouldOf from "should/as-function.js";
import unexpectedOf from "unexpected";

const thrower = () => {
  throw new Error("broken");
};

// prettier-ignore
const cases = {
  same: [[1, 1], [2, 1]],
  equal: [[{ a: [1] }, { a: [1] }], [{ a: [2] }, { a: [1] }]],
  subset: [[{ a: 1, b: 2 }, { a: 1 }], [{ a: 1, b: 2 }, { a: 2 }]],
  member: [[[1, 2], 2], [[1, 3], 2]],
  key: [[{ a: 1 }, "a"], [{ b: 1 }, "a"]],
  above: [[2, 1], [0, 1]],
  length: [[[1], 1], [[1, 2], 1]],
  match: [["proof", /oo/], ["mark", /oo/]],
  throws: [[thrower, /broken/], [thrower, /whole/]],
};

// `names` has the library's name for each kind of case, and `call(name, isNegated)` gives one form.
const specsOf = (names, call) =>
  Object.fromEntries(
    Object.entries(names).map(([kind, name]) => {
      const [passing, failing] = cases[kind];
      return [
        name,
        { assert: call(name, false), negated: call(name, true), passes: [passing], fails: [failing] },
      ];
    }),
  );

const chained =
  (start) =>
  (name, isNegated) =>
  (value, ...rest) =>
    void (isNegated ? start(value).not : start(value))[name](...rest);

// prettier-ignore
export const expect = specsOf(
  {
    same: "toBe", equal: "toEqual", subset: "toMatchObject", member: "toContainEqual", key: "toHaveProperty",
    above: "toBeGreaterThan", length: "toHaveLength", match: "toMatch", throws: "toThrow",
  },
  chained(jestExpect),
);

// prettier-ignore
export const should = specsOf(
  {
    same: "equal", equal: "eql", subset: "containDeep", member: "containEql", key: "property",
    above: "above", length: "length", match: "match", throws: "throw",
  },
  chained(shouldOf),
);

// prettier-ignore
export const unexpected = specsOf(
  {
    same: "to be", equal: "to equal", subset: "to satisfy", member: "to contain", key: "to have property",
    above: "to be above", length: "to have length", match: "to match",
  },
  (name, isNegated) => (value, ...rest) => unexpectedOf(value, isNegated ? `not ${name}` : name, ...rest),
);
