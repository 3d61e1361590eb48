// The main assertions of chai's `expect`, each also with `.not`.
import { expect } from "chai";

const isEven = (n) => n % 2 === 0;
const thrower = () => {
  throw new Error("broken");
};

// prettier-ignore
const cases = {
  a: [["x", "string"], [1, "string"]],
  above: [[2, 1], [0, 1]],
  below: [[0, 1], [2, 1]],
  closeTo: [[1.1, 1, 0.5], [2, 1, 0.5]],
  containSubset: [[{ a: 1, b: 2 }, { a: 1 }], [{ a: 1, b: 2 }, { a: 2 }]],
  "deep.equal": [[{ a: [1] }, { a: [1] }], [{ a: [2] }, { a: [1] }]],
  "deep.include": [[[{ a: 1 }], { a: 1 }], [[{ a: 2 }], { a: 1 }]],
  empty: [[[]], [[1]]],
  equal: [[1, 1], [2, 1]],
  exist: [[0], [null]],
  false: [[false], [0]],
  finite: [[1], [Infinity]],
  frozen: [[Object.freeze({ a: 1 })], [{ a: 1 }]],
  include: [[[1, 2], 2], [[1, 3], 2]],
  instanceOf: [[new Date(0), Date], [{}, Date]],
  keys: [[{ a: 1 }, ["a"]], [{ b: 1 }, ["a"]]],
  least: [[1, 1], [0, 1]],
  lengthOf: [[[1], 1], [[1, 2], 1]],
  match: [["proof", /oo/], ["mark", /oo/]],
  members: [[[2, 1], [1, 2]], [[3, 1], [1, 2]]],
  most: [[1, 1], [2, 1]],
  NaN: [[NaN], [1]],
  "nested.property": [[{ a: { b: 1 } }, "a.b"], [{ a: { c: 1 } }, "a.b"]],
  null: [[null], [0]],
  ok: [[1], [0]],
  oneOf: [[1, [1, 2]], [3, [1, 2]]],
  property: [[{ a: 1 }, "a"], [{ b: 1 }, "a"]],
  respondTo: [[{ isEven }, "isEven"], [{ a: 1 }, "isEven"]],
  satisfy: [[2, isEven], [3, isEven]],
  string: [["proof", "oo"], ["mark", "oo"]],
  throw: [[thrower], [() => 1]],
  true: [[true], [1]],
  undefined: [[undefined], [0]],
  within: [[2, 1, 3], [5, 1, 3]],
};

// Some assertions, such as `.empty`, have done their work once they are read.
function follow(start, path, args) {
  const names = path.split(".");
  const last = names.pop();
  const chain = names.reduce((link, name) => link[name], start);
  const method = chain[last];
  if (typeof method === "function") method.apply(chain, args);
}

export default Object.fromEntries(
  Object.entries(cases).map(([path, [passing, failing]]) => [
    path,
    {
      assert: (value, ...rest) => follow(expect(value).to, path, rest),
      negated: (value, ...rest) => follow(expect(value).not.to, path, rest),
      passes: [passing],
      fails: [failing],
    },
  ]),
);
