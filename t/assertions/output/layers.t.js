// Each whole-output tool under the three layers, the wrapper and the audit.
import * as proofmark from "proofmark";

const { auditOk, checkTest, doneTesting, is, testDiag, testFail, testOut, testscriptOk, testTest } =
  proofmark;
const STORED = "t/assertions/output/fixtures/stored.txt";
const TEXT = "TAP version 14\nok 1 - naïve ✓\n\n1..1\n";

const TOOLS = {
  linesOk: {
    passes: ["a\nb", ["b"], { order: "any" }],
    fails: ["a\nb", ["b"], { order: "any", absent: "a" }],
    diag: "'a' must be absent, but is on line 1: a",
  },
  tapOk: {
    passes: [TEXT, { pass: 1 }],
    fails: [TEXT, { pass: 2 }],
    diag: "pass: expected 2, but got 1 (line 2)",
  },
  goldenOk: {
    passes: [TEXT, STORED],
    fails: [TEXT, "none.txt"],
    diag: "The golden file none.txt does not exist. To create it, run again with PROOFMARK_UPDATE=1.",
  },
};
delete process.env.PROOFMARK_UPDATE;

for (const [name, { passes, fails, diag }] of Object.entries(TOOLS)) {
  const tool = proofmark[name];
  checkTest(() => tool(...passes, "yes"), { ok: true, name: "yes", diag: "" }, `${name} captured: a pass`);
  checkTest(() => tool(...fails, "no"), { ok: false, name: "no", diag }, `${name} captured: a failure`);

  testOut("ok 1 - yes", "not ok 2 - no");
  testFail(+2);
  testDiag(diag);
  const returned = [tool(...passes, "yes"), tool(...fails, "no")];
  testTest(`${name} as declared output`);
  is(returned, [true, false], `${name} returns its verdict`);

  await testscriptOk(
    `import { ${name} } from "proofmark";
    wantTest("pass", "yes");
    ${name}(...${JSON.stringify(passes)}, "yes");
    wantTest("fail", "no", ...failDiag("no"), ${JSON.stringify(`# ${diag}`)});
    ${name}(...${JSON.stringify(fails)}, "no");`,
    2,
    `${name} in a subprocess`,
    { cwd: process.cwd() },
  );

  await auditOk(
    { assert: tool, passes: [passes], fails: [{ args: fails, diag }] },
    `${name} under the audit`,
  );
}

await auditOk(
  {
    assert: proofmark.linesOk,
    passes: ["exact", "consecutive", "ordered", "any"].map((order) => ["a\nb", [/a/g, "b"], { order }]),
    fails: ["exact", "consecutive", "ordered", "any"].map((order) => ["a\nb", [/a/g, "c"], { order }]),
  },
  "linesOk under the audit, in each order",
);

doneTesting();
