// Errors and values at the borders between a failure, a refusal and a crash.
import assert from "node:assert";
import { createHash } from "node:crypto";
import { runInThisContext } from "node:vm";
import { expect } from "expect";
import { adapt, doneTesting, is, like, pass, subtest, testAssertion, testWrap, runTests } from "proofmark";
import { throwing } from "../support/throwing.js";

async function kindOf(fn, options) {
  const { outcome, refused } = await testWrap(fn, options)();
  return refused ? "refusal" : outcome;
}
function caught(fn) {
  try {
    fn();
  } catch (error) {
    return error;
  }
}
const around = (inner) => () => {
  throw new Error("invalid", { cause: caught(inner) });
};
const digestTwice = (hash = createHash("sha256")) => [hash.digest(), hash.digest()];
const refuses = () => expect("3").toBeGreaterThan(1);
const leavesRunning = () => void subtest("s", () => new Promise(() => {}));
const withStackOf = (error, { stack }) => Object.assign(error, { stack });

const CASES = {
  refusal: {
    "a TypeError from source that cannot be read": runInThisContext('() => { throw new TypeError("no") }'),
    "a TypeError without a stack": throwing(withStackOf(new TypeError("no"), { stack: "" })),
    "a refusal among passes": () => [pass(), adapt(refuses)()],
    "a refusal, and then a failure that is thrown": () => assert.ok(adapt(refuses)()),
    "a wrapped refusal that is returned": () => testWrap(refuses)(),
  },
  crash: {
    "an operator in unknown words, before a call on its line": () => 2n ** -1n + BigInt(new Date()),
    "an engine's error that was given another's stack": () => {
      const lender = new Error("lender");
      throw withStackOf(
        caught(() => null.x),
        lender,
      );
    },
    "a plain Error of Node's": () => digestTwice(),
    "around a crash that adapt has rethrown": around(adapt(throwing(new SyntaxError("bad")))),
    "a check that is left running": leavesRunning,
    "an expect with no matcher": () => expect(1),
    "a verdict that is no boolean": () => ({ pass: 1 }),
  },
  fail: {
    "around a URIError": around(() => decodeURIComponent("%")),
    "an Error without a stack, with a code of its author's": throwing(
      Object.assign(new Error("no"), { code: "E_MINE", stack: "" }),
    ),
  },
};
for (const [kind, cases] of Object.entries(CASES))
  for (const [name, fn] of Object.entries(cases)) is(await kindOf(fn), kind, `${kind}: ${name}`);

const broken = { failsWith: (error) => error.details.isMine };
const reportOf = async (table) => {
  const { results } = await runTests(() => testAssertion("a", { ...table, fails: [[]], audit: false }));
  return results[0].diag;
};
for (const [name, table] of Object.entries({
  "a thrown text": { assert: throwing("no") },
  "a SyntaxError": { assert: throwing(new SyntaxError("bad")) },
  "an error at which failsWith throws": { assert: throwing(new Error("no")), ...broken },
  "a text at which failsWith throws": { assert: throwing("no"), ...broken },
}))
  like(await reportOf(table), /^assert\(\) crashed, but should fail/, `a table calls ${name} a crash`);
like(await reportOf({ assert: leavesRunning }), /left a check unfinished/, "and tells what is left running");

class Invalid extends Error {}
is(
  [testWrap(refuses)().outcome, testWrap(refuses, { failsWith: Invalid })().outcome],
  ["fail", "crash"],
  "a matcher's refusal that failsWith does not name is never reported as a failed result",
);

const syntax = new SyntaxError("bad");
is(caught(adapt(throwing(syntax))) === syntax, true, "adapt rethrows the very error of a crash");
for (const [kind, fn] of Object.entries({ refusal: refuses, crash: throwing(syntax) })) {
  const inner = testWrap(fn)();
  is(testWrap(() => inner)().error === inner.error, true, `a ${kind} that is wrapped twice keeps its error`);
}
const reported = testWrap(adapt(refuses))();
const again = testWrap(() => reported)();
is(
  [again.refused, again.diag.endsWith(reported.diag)],
  [true, true],
  "and a refusal that was only reported, its words",
);

doneTesting();
