// Calls that would pass whatever the code under test did.
import { expect } from "expect";
import * as proofmark from "proofmark";
import { refuses } from "../support/refuses.js";
import { fails, passes } from "./verdicts.js";

const {
  builder,
  checkTest,
  closeTo,
  cmpDeeply,
  cmpOk,
  doneTesting,
  is,
  isnt,
  like,
  linesOk,
  ok,
  re,
  unlike,
} = proofmark;
const throwing = () => {
  throw new Error("a");
};
const warning = () => console.warn("a");
const thing = {};

// For each tool, the arguments that it needs, with which it passes, and then those that it may be given.
const CALLS = {
  is: [[undefined, undefined]],
  isnt: [[false, true]],
  isDeeply: [[undefined, undefined]],
  cmpDeeply: [[undefined, undefined]],
  eqOrDiff: [[undefined, undefined]],
  cmpBag: [[[1], [1]]],
  like: [["a", /a/]],
  unlike: [["a", /b/]],
  refOk: [[thing], ["Object", "name"]],
  refIs: [[thing, thing]],
  refIsNot: [[thing, {}]],
  diesOk: [[throwing]],
  livesOk: [[() => {}]],
  throwsOk: [[throwing, /a/]],
  warningIs: [[() => {}, undefined]],
  warningsAre: [[() => {}, []]],
  warningLike: [[warning, /a/]],
  warningsLike: [[warning, [/a/]]],
  linesOk: [
    ["a", "a"],
    [{}, "name"],
  ],
  tapOk: [["1..1\nok\n"], [{ pass: 1 }, "name"]],
  subtest: [["name", () => ok(1)], []],
  testGroup: [["name", () => ok(1)], []],
  expectOutput: [[() => ok(1), { out: "ok 1" }]],
  allOk: [[Boolean, [1]]],
  anyIsnt: [[Boolean, 2, [1]]],
  mostAre: [[Boolean, true, [1], 1]],
};
const BUILDER_CALLS = {
  ok: [[1], ["name", "why"]],
  isEq: [[undefined, undefined]],
  isntEq: [[1, 2]],
  isNum: [[undefined, undefined]],
  isntNum: [[1, 2]],
  like: [["a", /a/]],
  unlike: [["a", /b/]],
};
for (const [holder, calls, prefix] of [
  [proofmark, CALLS, ""],
  [builder, BUILDER_CALLS, "builder."],
]) {
  for (const [name, [needed, optional = ["name"]]] of Object.entries(calls)) {
    const [tool, title] = [holder[name], prefix + name];
    is(
      proofmark.runTests(() => tool(...needed, ...optional, undefined)).results[0].ok,
      true,
      `${title} passes`,
    );
    // To expect no warning is a check like any other, and the builder fails what is no pattern, as Perl does.
    if (!/^warning|^builder.*like/.test(title))
      refuses(
        () => tool(...needed.slice(0, -1)),
        /" is missing\.$|but got undefined\.$/,
        `${title} refuses a missing argument`,
      );
    refuses(
      () => tool(...needed, ...optional, 1),
      /would ignore the last\.$/,
      `${title} refuses a surplus one`,
    );
  }
}
refuses(() => isnt(false), 'isnt(got, unwanted, name?) was given 1 argument: "unwanted" is missing.');
refuses(
  () => is(1, 1, "a", "b"),
  "is(got, expected, name?) was given 4 arguments, and would ignore the last.",
);
for (const call of [() => ok(), () => cmpOk(1, "!=="), () => builder.cmpOk(1, "!==")])
  refuses(call, /is missing\.$/);
refuses(() => proofmark.canOk(new Set(), "add", "has", "push"), /^canOk takes three arguments at most/);
for (const call of [
  () => re(/a/, /b/),
  () => proofmark.instanceOf(Map, Set),
  () => proofmark.partial({ a: 1 }, { b: 2 }),
  () => closeTo(1, 2, 3),
  () => proofmark.dies(throwing, /b/),
  () => proofmark.goldenOk("a", "a.txt", "name", {}),
  () => [proofmark.testOut(), proofmark.testTest("name", { skipErr: true })],
]) {
  refuses(call, /would ignore the last\.$/, `refuses ${call}`);
}
refuses(() => proofmark.satisfies(Boolean, Boolean), /^The description given to satisfies must be a string/);
refuses(() => [1, 2].map(closeTo), /^closeTo would take each index for a tolerance/);
passes(() => cmpDeeply(["a", "b"], [/a/, /b/].map(re)));
is(
  proofmark.runTests(() => [throwing].forEach(proofmark.diesOk)).results[0].ok,
  true,
  "forEach may call a tool",
);

for (const empty of [new RegExp(undefined), "/(?:)/"]) {
  for (const call of [
    () => like("a", empty),
    () => unlike("a", empty),
    () => builder.like("a", empty),
    () => cmpOk("a", "=~", empty),
    () => proofmark.throwsOk(throwing, empty),
    () => re(empty),
    () => proofmark.warningLike(warning, empty),
    () => proofmark.allLike(String, empty, [1]),
    () => proofmark.anyThrowsOk(throwing, empty, [1]),
  ]) {
    refuses(call, /is an empty RegExp, which matches anything\.$/, `refuses ${call}`);
  }
}
refuses(
  () => proofmark.warningsAre(() => {}, { carped: [] }),
  /^What is carped in warningsAre must be a list of at least one/,
);

const promise = Promise.resolve(1);
refuses(() => builder.isntEq(promise, 1), /^isntEq\(\) was given a promise/);
refuses(() => cmpOk(1, "!==", promise), /was given a promise/);
passes(() => cmpOk("then", "in", promise));
fails(() => cmpOk({ a: 2 }, "<=", { a: 1 }), /has no text to compare/);
fails(() => cmpOk(new Set(), ">=", new Set([1])), /has no text to compare/);
passes(() => cmpOk(new Date(1), ">=", new Date(0)));

const RED = "1 \x1b[31mtest\x1b[39m failed\n\x1b[1mFAIL\x1b[22m a.js\r\ndone\n";
fails(() => unlike(RED, /test failed/), /matches \/test failed\/ without its colour codes$/);
fails(() => cmpOk(RED, "!~", /^FAIL/m), /!~/);
passes(() => unlike(RED, /passed/));
for (const [absent, line] of [
  ["test failed", 1],
  [/^FAIL a/, 2],
  ["\x1b[1m", 2],
  [/failed\nFAIL/, 1],
  [/^FAIL.*\ndone$/, 2],
  [/a\.js\r\ndone/, 2],
  ["/failed\nFAIL/", 1],
  ["/failed\\nFAIL/", 1],
  [/failed.*done/s, 1],
  [/FAIL[\s\S]*done/, 2],
  [/failed$\s^FAIL/m, 1],
  [/done\n/, 3],
]) {
  const diag = new RegExp(`must be absent, but is on line ${line}: `);
  checkTest(
    () => linesOk(RED, [], { absent }),
    { ok: false, diag },
    `absent finds ${JSON.stringify(String(absent))}`,
  );
}
passes(() => linesOk(RED, [], { absent: [/done\nFAIL/, /failed\s+FAIL/, /failed[^\n]*FAIL/, "passed"] }));

for (const [text, absent] of [
  ["10%\rFAIL\n", /^FAIL/],
  ["FAIL\r\r\n", /FAIL$/],
  ["\uFEFFFAIL", /^FAIL/],
  ["a FAIL", "/fail/gi"],
])
  checkTest(
    () => linesOk(text, [], { absent }),
    { ok: false },
    `absent finds ${absent} in ${JSON.stringify(text)}`,
  );
refuses(() => linesOk("a", "/(?:)/"), /is an empty RegExp/);

refuses(() => isnt({ id: 1 }, { id: expect.any(Number) }), /^isnt\(\) was given an asymmetric matcher/);
refuses(() => isnt({ id: promise }, { id: 1 }), /^isnt\(\) was given a promise/);
passes(() => isnt({ id: promise }, {}));
refuses(() => proofmark.satisfies(function* () {}), /whose body runs when it is called/);
refuses(() => proofmark.expectOutput(function* () {}, { out: [] }), /whose body runs when it is called/);

doneTesting();
