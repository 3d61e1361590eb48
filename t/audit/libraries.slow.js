import { doneTesting, withNodeTap, withQUnit, withTape } from "proofmark";
import QUnit from "qunit";
import tape from "tape";
import { tap } from "../support/node-tap.js";
import { CASES } from "./fixtures/cases.js";
import { finds, isSound, ONE } from "./fixtures/finds.js";

// Each reports a verdict in the way that its library gives to extensions.
const LIBRARIES = {
  tape: { within: (fn) => withTape(tape, fn), report: (t, pass, message) => t.ok(pass, message) },
  QUnit: {
    within: (fn) => withQUnit(QUnit, fn),
    report: (assert, result, message) => assert.pushResult({ result, message }),
  },
  "node-tap": {
    within: (fn) => withNodeTap(tap, fn),
    report: function report(t, pass, message) {
      t.currentAssert = report;
      return pass ? t.pass(message) : t.fail(message);
    },
  },
};
// These libraries name a failure that has no message, and `diag` leaves the name out.
const NOT_HERE = ["an empty message", "another message than the declared one"];

for (const [library, { within, report }] of Object.entries(LIBRARIES)) {
  for (const [title, { check, finds: expected, ...cases }] of Object.entries(CASES)) {
    if (NOT_HERE.includes(title)) continue;
    const form =
      (not) =>
      (...args) =>
        within((t) => {
          const { pass, say } = check(...args);
          const holds = not ? !pass : pass;
          report(t, holds, holds ? "holds" : say(not));
        });
    await finds({ assert: form(""), negated: form("not "), ...cases }, expected, `${library}: ${title}`);
  }

  const through = (extension) => ({ assert: (n) => within((t) => void extension(t, n)), ...ONE });
  await isSound(
    { assert: (n) => within((t) => void t.equal(n === 1, true)), ...ONE },
    `${library}: its own equal`,
  );
  await finds(
    {
      assert: (n) => within((t) => void [report(t, true, "is there"), report(t, n === 1, "is one")]),
      ...ONE,
    },
    [["count", /^One call gave 2 results/]],
    `${library}: an extension that reports twice`,
  );
  await finds(
    { assert: (n) => within((t) => void (n === 1 || report(t, false, "is one"))), ...ONE },
    [["count", /^This call gave no result\.\n/]],
    `${library}: an extension that reports only failures`,
  );
  await finds(
    through(async (t, n) => t.ok((await n) === 1, "is one")),
    [["async", /^(A result came after|It left an un)/]],
    `${library}: a missing await`,
  );
  await finds(
    through((t, n) => t.ok(n === 1, "is one")),
    library === "tape"
      ? []
      : [["location", /libraries\.slow\.js line \d+, inside the tool[^]*this\.pushResult/]],
    `${library}: an extension that calls another assertion${library === "tape" ? " cannot do better" : ""}`,
  );
}

await finds(
  {
    assert: (n) => withTape(tape, (t) => void (t.plan(1), setTimeout(() => t.ok(n === 1)))),
    ...ONE,
    skip: ["crash"],
  },
  [["async", /^(It settled while a check inside it was still running|A result came after)/]],
  "a callback that does not wait for tape's plan",
);

doneTesting();
