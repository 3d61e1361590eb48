import assert from "node:assert";
import { stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { expect as chaiExpect, use } from "chai";
import chaiAsPromised from "chai-as-promised";
import { expect } from "expect";
import { auditAssertion, defineAssertion, doneTesting, is, like, ok } from "proofmark";
import sinon from "sinon";
import { runJs } from "../support/script.js";
import { finds, findsExactly, isSound, ONE } from "./fixtures/finds.js";

use(chaiAsPromised);

const isOne = (n) => assert.ok(n === 1, "not one");
const AWAIT = "mend: Await or return every promise that it starts, so that the call settles last.";
const REJECTION = [["async", /^It left an unhandled rejection behind/]];
const given = { ...ONE, skip: ["crash"] };

await findsExactly(
  { assert: async (n) => void sleep(1, n).then(isOne), ...given },
  "async",
  [
    "It left an unhandled rejection behind.",
    "  AssertionError: not one",
    "call: assert(2)  // fails[0]",
    AWAIT,
  ],
  "node:assert: a missing await is one finding, and not a wrong verdict too",
);
await finds(
  { assert: (n) => void expect(Promise.resolve(n)).resolves.toBe(1), ...ONE },
  REJECTION,
  "jest: resolves",
);
await finds(
  { assert: (n) => void chaiExpect(Promise.resolve(n)).to.eventually.equal(1), ...ONE },
  REJECTION,
  "chai: eventually",
);
await findsExactly(
  { assert: (n) => void sleep(1).then(() => is(n, 1)), ...given },
  "async",
  [
    "A result came after the call had settled, from t/audit/async.t.js line N.",
    "call: assert(1)  // passes[0]",
    "also: assert(2)  // fails[0]",
    AWAIT,
  ],
  "native: a late result",
);
const eventually = defineAssertion(async (ctx, n) => ctx.ok((await sleep(1, n)) === 1, "is one"));
await finds(
  { assert: (n) => void eventually(n), ...ONE },
  [["async", /^A result came after/]],
  "native: a check that is not awaited",
);
const stuck = defineAssertion(() => new Promise(() => {}));
await finds(
  { assert: () => void stuck(), ...given },
  [["async", /^It settled while a check inside it was still running/]],
  "and never ends",
);

await finds(
  { assert: (n) => void sleep(150, n).then(isOne), ...given },
  REJECTION,
  "the audit waits for a timer",
);
const chain = async (n) => {
  for (let left = 20; left > 0; left--) await stat(".");
  isOne(n);
};
await finds({ assert: (n) => void chain(n), ...given }, REJECTION, "and for the file system");
await finds(
  { assert: (n) => void setImmediate(isOne, n), ...given },
  [["async", /^It left an uncaught exception behind\.\n {2}AssertionError: not one/]],
  "a throw in a callback",
);

let calls = 0;
await findsExactly(
  { assert: (n) => (calls++, n === 1 ? new Promise(() => {}) : false), ...ONE, timeoutMs: 10 },
  "async",
  [
    "It did not settle within 10 ms, so the audit stopped there.",
    "call: assert(1)  // passes[0]",
    'mend: Settle on every path. If it is only slow, raise "timeoutMs"; under fake timers, advance them.',
  ],
  "a call that never settles",
);
is(calls, 1, "is the last call");

await isSound({ assert: eventually, ...ONE }, "an assertion that is awaited");
await isSound(
  { assert: (n) => (n === null ? new Promise(() => {}) : n === 1), ...ONE, timeoutMs: 10 },
  "one that waits for ever on an awkward value",
);
await isSound(
  {
    assert: (n) => (
      sleep(1, n)
        .then(isOne)
        .catch(() => {}),
      n === 1
    ),
    ...ONE,
  },
  "a rejection that is handled",
);
await isSound(
  {
    assert: (promise) => assert.rejects(promise),
    passes: [[sleep(1).then(isOne)], () => [Promise.reject(new Error("no"))]],
    fails: [[sleep(1)]],
  },
  "rejected promises as arguments",
);

const timers = [];
const leaving = (start) => ({ assert: (n) => (timers.push(start()), n === 1), ...given, timeoutMs: 600_000 });
await isSound(
  leaving(() => setTimeout(() => {}, 900_000)),
  "a timer that would come too late is not waited for",
);
await isSound(
  leaving(() => setInterval(() => {}, 1).unref()),
  "nor is one that keeps nothing alive",
);
await isSound({ ...leaving(() => setInterval(() => {}, 1)), timeoutMs: 20 }, "and the wait has an end");
timers.forEach(clearTimeout);

const clock = sinon.useFakeTimers();
const faked = await auditAssertion({ assert: (n) => void Promise.resolve(n).then(isOne), ...ONE });
clock.restore();
is(
  faked.findings.map(({ rule }) => rule),
  ["async"],
  "sinon's fake timers do no harm",
);

const [patient, forgetful] = await Promise.all([
  auditAssertion({ assert: (n) => sleep(2, n).then(isOne), ...ONE }),
  auditAssertion({ assert: (n) => void sleep(1, n).then(isOne), ...ONE }),
]);
is([patient.ok, forgetful.ok], [true, false], "audits side by side keep their own rejections");
ok(!Object.hasOwn(process, "emit"), "process.emit is put back");

const late = (body) =>
  runJs(`
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await auditOk({ assert: (n) => (held.then(() => { ${body} }), n === 1), passes: [[1]], fails: [[2]], skip: ["crash"] });
    release();
    await auditOk({ assert: (n) => n === 1, passes: [[1]], fails: [[2]] });
    doneTesting();`);
like(late("pass()").stdout, /^not ok 2 - a result arrived after/m, "a result after the audit fails the run");
like(late("throw new Error('after all')").stderr, /Error: after all/, "and so does a rejection");

const own = runJs(`
  setTimeout(() => { throw new Error("the script's own"); }, 1);
  await auditAssertion({ assert: () => new Promise(() => {}), passes: [[1]], fails: [[2]] });`);
is(
  [own.exitCode, /Error: the script's own/.test(own.stderr)],
  [1, true],
  "an exception from elsewhere is not held back",
);

const strict = runJs(
  `const { findings } = await auditAssertion({ assert: (n) => (Promise.reject(1), n === 1), passes: [[1]], fails: [[2]] });
  console.log(findings.map(({ rule }) => rule).join());`,
  { flags: ["--unhandled-rejections=strict"] },
);
is(strict, { stdout: "async\n", stderr: "", exitCode: 0 }, "strict handling of rejections changes nothing");

doneTesting();
