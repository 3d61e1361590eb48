// What a wrong case is told to do, and what it is not told.
import assert from "node:assert";
import { doneTesting, is, like, testAssertion, unlike } from "proofmark";
import { assertionReports, matcherReports, resultsOf, toBeEven } from "./support.js";

const only = async (reports) => Object.values(await reports).join("\n");
const always = (verdict) => ({ assert: () => verdict, negated: () => verdict });

like(
  await only(matcherReports(toBeEven, { fails: [["3"]] })),
  /`\.not` cannot invert it/,
  "a refusal in fails",
);
like(
  await only(matcherReports(toBeEven, { passes: [["2"]] })),
  /If it is right to refuse/,
  "a refusal in passes",
);
like(
  await only(assertionReports({ ...always(false), refuses: [[1]] })),
  /failed, but should refuse[^]*A failure is no refusal/,
  "two failures in refuses",
);
unlike(
  await only(assertionReports({ ...always(true), refuses: [[1]] })),
  /no refusal|Negate/,
  "two passes there",
);
like(
  await only(assertionReports({ ...always(false), passes: [[1]] })),
  /both failed\. Negate/,
  "two failures",
);
is(
  await only(assertionReports({ assert: () => true, fails: [[1]] })),
  "assert(1) passed, but should fail.",
  "one form has no negation to blame",
);
const crashed = await only(matcherReports((n) => n.a.b, { passes: [[1]] }));
like(crashed, /TypeError: Cannot read.*\n +at /, "a crash shows its stack");
unlike(crashed, /Negate/, "and blames no negation");

const isOdd = (n) => assert.ok(n % 2, "even");
like(
  await only(assertionReports({ assert: isOdd, passes: [{ args: [1], actual: 1 }] })),
  /gives them only when it fails/,
  "a pass that carries no values says why",
);
like(
  await only(
    matcherReports(toBeEven, {
      refuses: [
        { args: ["2"], diag: /^It/ },
        { args: [null], diag: "other" },
      ],
    }),
  ),
  /^expect\(null\)\.m\(\) gave the right verdict, but:\ndiag differs/,
  "a refusal's message is checked",
);
const twoRefusals = function () {
  throw new TypeError(this.isNot ? "negated" : "plain");
};
like(
  await only(matcherReports(twoRefusals, { refuses: [{ args: [1], diag: "plain" }] })),
  /^expect\(1\)\.not\.m\(\) gave the right verdict, but:/,
  "in both forms",
);

const titles = await resultsOf(() =>
  testAssertion("a", {
    assert: (...args) => args.length !== 2,
    passes: [{ name: "n", args: [1] }, [() => 1], [() => 2], [() => 3], () => [5]],
    fails: [{ name: "n", args: [1, 2] }],
    audit: false,
  }),
);
is(
  Object.keys(titles).map((title) => title.replace(/\[Function.*?\]/, "fn")),
  ["a passes: n", "a passes: fn", "a passes: fn (2)", "a passes: fn (3)", "a passes: case 5", "a fails: n"],
  "cases that print alike are numbered, and two lists may share a name",
);

doneTesting();
