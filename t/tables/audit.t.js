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

doneTesting();
