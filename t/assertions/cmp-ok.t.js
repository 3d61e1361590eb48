import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { bailOut, cmpOk, defineOperator, doneTesting, is, runTests } from "proofmark";
import { refuses } from "../support/refuses.js";
import { fails, pair, passes } from "./verdicts.js";

const verdicts = (operator, pairs) =>
  runTests(() => pairs.map(([got, expected]) => cmpOk(got, operator, expected))).results.map(({ ok }) => ok);
const values = [0, 1, 2, 10, "1", "10", "9", "", NaN, true];
const pairs = values.flatMap((got) => values.map((expected) => [got, expected]));
const native = (operator) => new Function("a", "b", `return Boolean(a ${operator} b)`);

for (const operator of "=== !== == != < <= > >= && || ?? & | ^".split(" ")) {
  const all = [...pairs, [null, 1], [undefined, null]];
  is(
    verdicts(operator, all),
    all.map((two) => native(operator)(...two)),
    `${operator} is JavaScript's`,
  );
}
for (const [operator, sign] of Object.entries({ eq: "===", ne: "!==", lt: "<", le: "<=", gt: ">", ge: ">=" }))
  is(
    verdicts(operator, pairs),
    pairs.map((two) => native(sign)(...two.map(String))),
    `${operator} compares texts`,
  );
is(
  verdicts("in", [
    ["a", { a: 1 }],
    ["b", {}],
  ]),
  [true, false],
  "in",
);
is(
  verdicts("instanceof", [
    [runInNewContext("[]"), Array],
    [Promise.resolve(), Promise],
    [{}, Array],
  ]),
  [true, true, false],
  "instanceof",
);
is(
  verdicts("=~", [
    [12, /2/],
    ["a", "/b/"],
  ]),
  [true, false],
  "=~",
);
is(
  verdicts("!~", [
    ["a", /a/],
    ["a", /b/],
    [undefined, /b/],
  ]),
  [false, true, false],
  "!~",
);
passes(() => cmpOk(new URL("a:b"), "eq", "a:b"));
passes(() => cmpOk("[object Object]", "ne", "a"));

for (const operator of ["===", "==", "eq"]) fails(() => cmpOk(1, operator, "2"), pair(1, "'2'"));
for (const operator of ["!==", "!=", "ne"]) fails(() => cmpOk(1, operator, 1), pair(1, "anything else"));
fails(() => cmpOk(1, ">", 2), "    1", "        >", "    2");
fails(() => cmpOk({}, "===", {}), pair("{}", "{}"), "    They print alike, but are two different objects.");
fails(() => cmpOk("a", "in", 1), /^ {4}'a'\n {8}in\n {4}1\n {4}threw TypeError: Cannot use 'in' operator/);
fails(() => cmpOk({ a: 1 }, "eq", { a: 2 }), /threw TypeError: { a: 1 } has no text to compare/);
fails(() => cmpOk(null, "eq", "null"), /threw TypeError: null has no text to compare/);

for (const operator of ["=", "constructor", "; process.exit()", undefined])
  refuses(() => cmpOk(1, operator, 1), /^The operator must be one of === !== == .* =~ !~, but got/);
refuses(() => cmpOk("a", "=~", "a"), /^The pattern must be a RegExp/);
refuses(() => cmpOk(Promise.resolve(1), "!==", 1), "The operator !== was given a promise. Await it first.");
const promise = Promise.resolve();
passes(() => cmpOk(promise, "===", promise));

const divides = (got, expected) => expected % got === 0;
const remove = defineOperator("divides", divides);
passes(() => cmpOk(2, "divides", 4));
passes(() => createRequire(import.meta.url)("proofmark").cmpOk(2, "divides", 4));
fails(() => cmpOk(3, "divides", 4), "    3", "        divides", "    4");
defineOperator("divides", divides);
refuses(() => defineOperator("==", divides), "The operator == is already defined.");
remove();
refuses(() => cmpOk(2, "divides", 4), /^The operator must be one of/);
defineOperator("divides", async () => false);
remove();
refuses(() => cmpOk(2, "divides", 4), "The operator divides gave a promise, which is always truthy.");
defineOperator("bails", () => bailOut("why"));
is(runTests(() => cmpOk(1, "bails", 1)).results, [], "a bail-out leaves an operator");
for (const name of ["", "a b", 1])
  refuses(() => defineOperator(name, divides), /^An operator's name must be a word or a sign/);
refuses(() => defineOperator("x"), "The test of the operator x must be a function, but got undefined.");

doneTesting();
