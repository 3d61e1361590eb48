import { isDeepStrictEqual } from "node:util";
import { doneTesting, is, like, unlike } from "proofmark";
import { runJs } from "../support/script.js";
import { assertionReports, CASES, matcherReports, toBeEven } from "./support.js";

const ofMatcher = async (m, table) =>
  (await matcherReports(m, { ...CASES, audit: true, ...table }))["m audit"];
const ofAssertion = async (table) => (await assertionReports({ audit: true, ...table }))["a audit"];

const sorts = (items) => items.sort()[0] === 1;
for (const [style, assert] of Object.entries({
  "at once": sorts,
  later: async (items) => sorts(await items),
})) {
  const list = [2, 1];
  like(
    await ofAssertion({ assert, passes: [[list]], fails: [[[5]]], skip: ["crash"] }),
    /\[mutation\]/,
    `the audit sees a case as it was written, though it is changed ${style}`,
  );
  is(list, [2, 1], "and so does the user");
}

const mute = (n) => ({ ...toBeEven(n), message: () => "" });
like(
  await ofMatcher(mute),
  /\[message\][^]*call: expect\(2\)\.not\.m\(\)/,
  "a finding shows the call as users write it",
);
is(await ofMatcher(mute, { skip: ["message"] }), undefined, "unless its rule is skipped");
like(
  await ofMatcher(toBeEven, { agreesWith: (n) => n > 0 && n % 2 === 0 }),
  /^The audit has .*\n\nSerious.*\n\[verdict\] .*agreesWith/,
  "agreesWith judges the audit's own calls",
);
const unguarded = (n) => ({ pass: n % 2 === 0, message: () => "no" });
like(await ofMatcher(unguarded), /Cannot convert a Symbol/, "a matcher is held to the rules for matchers");
const parse = (n) => {
  if (n !== 2) throw new Error("It is not 2.");
  return { ok: false };
};
is(await ofAssertion({ assert: parse, returns: "data", ...CASES }), undefined, "the audit gets returns");

const { stdout } = runJs(`const assert = (text) => (text?.length ?? 0) < 2;
await testAssertion("short", { assert, passes: [["a"]], fails: [["abc"]] });
doneTesting();`);
like(
  stdout,
  /^ok 3 - short audit\n(# .*\n)*# For information, it passed with .*null/m,
  "an audit that passes shows its remarks",
);

const once = await ofMatcher(toBeEven, { passes: [[3]], fails: [[5]] });
like(once, /^The audit was not run.* 1 case went wrong\.$/, "the audit does not repeat a wrong case");
unlike(once, /expected 3/, "nor its message");
like(
  await ofMatcher(toBeEven, { subject: () => toBeEven("x") }),
  /^The audit was not run.* 2 cases went wrong/,
  "nor one that could not be made",
);

const streamOf = async function* (items) {
  yield* items;
};
const toYield = (equal, take = (wanted) => [...wanted]) =>
  async function (stream, wanted) {
    if (!stream?.[Symbol.asyncIterator] || !Array.isArray(wanted))
      throw new TypeError("Give a stream and a list.");
    const left = take(wanted);
    for await (const item of stream) if (left.length > 0 && equal(item, left[0])) left.shift();
    const pass = left.length === 0;
    return { pass, message: () => `expected it ${pass ? "not " : ""}to yield the items` };
  };
const sameJson = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const STREAMS = {
  subject: streamOf,
  passes: [
    [
      [1, 2, 3],
      [1, 3],
    ],
  ],
  fails: [[[1, 2], [4]]],
  audit: true,
  skip: ["crash"],
};

like(
  await ofMatcher(toYield(sameJson), STREAMS),
  /\[blind\].*two Maps.*\n.*call: expect\(subject\(\[ Map\(1\)/,
  "values are varied before `subject` hides them",
);
const mutated = await matcherReports(
  toYield(isDeepStrictEqual, (wanted) => wanted),
  STREAMS,
);
is(
  Object.keys(mutated),
  ["m audit"],
  "a change made while a subject is used up does not spoil the other form",
);
like(mutated["m audit"], /\[mutation\]/, "and the audit names it");
for (const [kind, subject] of Object.entries({
  "keeps its data": streamOf,
  "loses what JSON loses": (items) => streamOf(JSON.parse(JSON.stringify(items))),
  "makes numbers of most data": (items) => streamOf(items.map((item) => (item?.v ? item : Number(item)))),
  "takes numbers alone": (items) => streamOf(items.map((item) => Number(item.toFixed()))),
}))
  is(
    await matcherReports(toYield(isDeepStrictEqual), { ...STREAMS, subject }),
    {},
    `no false alarm if it ${kind}`,
  );

doneTesting();
