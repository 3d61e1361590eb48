// What is said of a returned value, and what is left unread in it.
import { expect } from "chai";
import { allOk, doneTesting, is, like, runTests, testWrap } from "proofmark";

const wrapped = (value, options) => testWrap(() => value, options)();

for (const [value, advice] of [
  [[new Error("bad")], /it holds an error or a failed verdict/],
  [Object(false), /a Boolean object is truthy/],
  [[true].values(), /nothing reads that iterator/],
  [[false, "bad"], /if the first is its verdict, return that/],
])
  like(wrapped(value).diag, advice, `the complaint says: ${advice.source}`);

for (const place of ["field", "property", "instancePath", "keyword"])
  is(
    wrapped([{ [place]: "a", message: "bad" }]).outcome,
    "crash",
    `a list of issues with "${place}" is no pass`,
  );
for (const kind of ["code", "keyword", "schema"])
  is(wrapped({ path: "a", [kind]: "b", message: "bad" }).outcome, "crash", `nor is one issue with "${kind}"`);

const issues = [
  { path: ["user", "name"], message: "too short" },
  { path: ["age"], message: "age must be a number" },
];
is(wrapped({ issues }).diag, "user.name: too short\nage must be a number", "an issue names its path once");

const valuesOf = (fields) => {
  const [result] = wrapped({ pass: false, ...fields }).results;
  return "actual" in result ? [result.actual, result.expected] : "none";
};
is(
  [{}, { actual: 1 }, { expected: 2 }].map(valuesOf),
  ["none", [1, undefined], [undefined, 2]],
  "a matcher's result carries values if it has either",
);

const touched = [];
class Chain {
  get not() {
    return this;
  }
  get ok() {
    return void touched.push("ok");
  }
}
const data = {
  get total() {
    return touched.push("total");
  },
  analysisErrors: () => touched.push("analysisErrors"),
};
is(
  [wrapped(data).outcome, wrapped(new Chain()).outcome, touched],
  ["pass", "pass", []],
  "getters and methods that give no verdict, or that would assert, are not called",
);

const must = (holds) => {
  if (!holds) throw new Error("no");
};
is(
  testWrap((n) => must(n > 0))(1).outcome,
  "pass",
  "a helper that is named like a chain's start is no chain",
);
is(testWrap((chain) => chain)(expect(1)).outcome, "pass", "nor is a chain that is only handed back a fault");
is(testWrap((n) => expect(n), { returns: "data" })(1).outcome, "pass", "or one that is declared to be data");

like(
  runTests(() => allOk(() => 0, [1])).results[0].diag,
  /got: 0\n +expected: a truthy value$/,
  "a predicate's plain no is given no explanation",
);

doneTesting();
