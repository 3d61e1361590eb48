// A runner reports a test that crashed as `not ok`, just as one that failed.
import { checkTest, doneTesting, testscriptOk } from "proofmark";

const script = (tests) =>
  `import assert from "node:assert";\nimport { describe, test } from "node:test";\n${tests}`;

await testscriptOk(
  script(`
    wantTest("fail", "assertion");
    test("assertion", () => assert.equal(1, 2));
    wantTest("fail", "plain");
    test("plain", () => { throw new Error("no"); });
    wantTest("fail", "by name", /name: 'ReferenceError'/);
    test("by name", () => missing);
    wantTest("fail", "by message", /Cannot read properties/);
    test("by message", () => null.x);
    wantTest("fail", "suite");
    describe("suite", () => { test("inner", () => assert.fail()); });
  `),
  5,
  "failures, and crashes that are declared",
);

for (const [name, test, line] of [
  ["a ReferenceError", `test("a", () => missing)`, /name: 'ReferenceError'/],
  ["in a suite", `describe("a", () => { test("b", () => null.x); })`, /name: 'TypeError'/],
  ["a missing module", `test("a", () => import("not-installed"))`, /error: /],
  ["a timeout", `test("a", { timeout: 1 }, () => new Promise((done) => setTimeout(done, 200)))`, /timed out/],
]) {
  await checkTest(
    () => testscriptOk(script(`wantTest("fail", "a");\n${test}`), 1),
    {
      ok: false,
      diag: (diag) => diag.includes("A test crashed, which is not a failure.") && line.test(diag),
    },
    name,
  );
}

await checkTest(
  () => testscriptOk(`import t from "tap"; wantTest("fail", "a"); t.test("a", async () => missing);`, 1),
  { ok: false, diag: /A test crashed, which is not a failure/ },
  "under node-tap",
);

doneTesting();
