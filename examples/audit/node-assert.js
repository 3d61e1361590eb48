// The main assertions of node:assert, each with its opposite as the negated form.
import assert from "node:assert";

const returner = () => 1;
const thrower = () => {
  throw new Error("broken");
};
const resolver = async () => returner();
const rejecter = async () => thrower();

// prettier-ignore
const cases = [
  ["ok", undefined, [1], [0]],
  ["ifError", undefined, [null], [new Error("broken")]],
  ["equal", "notEqual", [1, "1"], [2, "1"]],
  ["strictEqual", "notStrictEqual", [1, 1], [2, 1]],
  ["deepEqual", "notDeepEqual", [{ a: [1] }, { a: ["1"] }], [{ a: [2] }, { a: ["1"] }]],
  ["deepStrictEqual", "notDeepStrictEqual", [{ a: [1] }, { a: [1] }], [{ a: [2] }, { a: [1] }]],
  ["match", "doesNotMatch", ["proof", /oo/], ["mark", /oo/]],
  ["throws", "doesNotThrow", [thrower], [returner]],
  ["rejects", "doesNotReject", [rejecter], [resolver]],
];

export default Object.fromEntries(
  cases.map(([name, opposite, passing, failing]) => [
    name,
    { assert: assert[name], negated: opposite && assert[opposite], passes: [passing], fails: [failing] },
  ]),
);
