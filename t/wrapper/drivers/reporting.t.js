// What withTape, withQUnit and withNodeTap have in common.
import assert from "node:assert";
import QUnit from "qunit";
import tape from "tape";
import * as proofmark from "proofmark";
import { tap } from "../../support/node-tap.js";
import { refuses } from "../../support/refuses.js";
import { throwing } from "../../support/throwing.js";
import { brief, crashes, sleep } from "./support.js";

const { adapt, auditOk, checkTest, doneTesting, is, lineNum, ok, pass, runTests, subtest, testWrap } =
  proofmark;
const { testErr, testFail, testOut, testTest, todo } = proofmark;

for (const [tool, library, method, diag] of [
  ["withTape", tape, "equal", "operator: equal\nexpected: 2\nactual: 1"],
  ["withQUnit", QUnit, "strictEqual", "expected: 2\nactual: 1"],
  ["withNodeTap", tap, "equal", "found: 1\nwanted: 2\ncompare: ==="],
]) {
  const run = (fn) => proofmark[tool](library, fn);
  const inside = (fn) => () => run(fn);
  const equal = (got, expected) => run((t) => t[method](got, expected, "n"));
  const line = lineNum(-1);
  const file = import.meta.url;

  await subtest(tool, async () => {
    checkTest(() => equal(1, 1), { ok: true, name: "n", diag: "", file, line }, "a pass");
    const { events } = checkTest(() => equal(1, 2), { ok: false, name: "n", diag, file, line }, "a failure");
    is([events[0].foreign, events[0].actual, events[0].expected], [true, 1, 2], "its event");
    checkTest(
      () => todo("soon", () => equal(1, 2)),
      { ok: true, type: "todo", reason: "soon" },
      "under a TODO",
    );
    checkTest(
      adapt(() => equal(1, 2)),
      { ok: false, name: "n", diag, depth: null },
      "adapted",
    );
    is(
      [1, 2].map((n) => testWrap(equal)(1, n).outcome),
      ["pass", "fail"],
      "wrapped",
    );

    testOut("ok 1 - n", "not ok 2 - n");
    testFail(line - lineNum());
    testErr(...diag.split("\n").map((text) => `# ${text}`));
    equal(1, 1);
    equal(1, 2);
    testTest("as declared output");

    const mixed = inside((t) => [t.ok(1, "a"), pass("b"), t.ok(0, "\x1b[31mc\x1b[0m")]);
    is(brief(runTests(mixed)), ["ok a", "ok b", "not ok c"], "in order with our own, and without colour");
    const slow = (name, ms) =>
      runTests(
        inside(async (t) => {
          t.ok(1, `${name} 1`);
          await sleep(ms);
          t.ok(0, `${name} 2`);
        }),
      );
    is(
      (await Promise.all([slow("a", 10), slow("b", 1)])).map(brief),
      [
        ["ok a 1", "not ok a 2"],
        ["ok b 1", "not ok b 2"],
      ],
      "asynchronous calls side by side",
    );
    is(
      brief(runTests(inside((t) => [equal(1, 2), t.ok(1, "outer")]))),
      ["not ok n", "ok outer"],
      "nested calls",
    );

    await crashes(
      inside((t) => t.misspelt()),
      "TypeError: t.misspelt is not a function",
      "a misspelt name",
    );
    await crashes(inside(throwing(new Error("plain"))), "Error: plain", "a plain error");
    await crashes(inside(throwing("text")), "text", "a thrown string");
    await crashes(
      inside(() => assert.fail("inner")),
      /inner/,
      "another library's assertion error",
    );
    await crashes(
      inside(async (t) => (t.ok(0), await sleep(1), null.x)),
      /^TypeError/,
      "a rejection after a failure",
    );
    ok(
      !testWrap(checkTest)(
        inside((t) => t.misspelt()),
        { ok: false },
      ).isSuccess,
      "a crash is not ok: false",
    );

    is(runTests(inside(() => {})).results, [], "silence gives no result");
    is(
      testWrap(inside(() => {}))().diag,
      "UsageError: The assertion gave no result, though its library reports every pass.",
      "and is no pass to the wrapper",
    );
    await auditOk({ assert: equal, passes: [[1, 1]], fails: [[1, 2]] }, "audited");

    const first = new RegExp(
      `^The first argument of ${tool} must be the default export of "\\w+".*, but got`,
    );
    for (const wrong of [undefined, {}, library === tape ? QUnit : tape])
      refuses(() => proofmark[tool](wrong, () => {}), first);
    refuses(() => run(), `The callback given to ${tool} must be a function, but got undefined.`);
  });
}

doneTesting();
