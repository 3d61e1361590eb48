// What all the tools have in common, through the three layers and the audit.
import * as proofmark from "proofmark";
import { cases } from "./fixtures/cases.js";

const { auditOk, checkTest, doneTesting, is, runTests, testDiag, testFail, testOut, testscriptOk, testTest } =
  proofmark;
const script = [`import * as proofmark from "proofmark";`, `import { cases } from "./fixtures/cases.js";`];

for (const [name, [good, bad]] of Object.entries(cases)) {
  const tool = proofmark[name];
  const returned = [];
  checkTest(() => returned.push(tool(...good, "yes")), { ok: true, name: "yes", diag: "" }, `${name} passes`);
  checkTest(() => returned.push(tool(...bad, "no")), { ok: false, name: "no", diag: /\S/ }, `${name} fails`);
  is(returned, [true, false], `${name} returns its verdict`);

  const lines = runTests(() => tool(...bad)).results[0].diag.split("\n");
  testOut("ok 1 - yes", "not ok 2");
  testFail(+3);
  testDiag(...lines);
  tool(...good, "yes");
  tool(...bad);
  testTest(`${name} prints its report under its caller's line`);

  const said = JSON.stringify(lines.map((line) => `# ${line}`));
  script.push(
    `wantTest("pass", "yes"); proofmark.${name}(...cases.${name}[0], "yes");`,
    `wantTest("fail", "no", ...failDiag("no"), ...${said});`,
    `proofmark.${name}(...cases.${name}[1], "no");`,
  );

  await auditOk({ assert: tool, passes: [good], fails: [bad] }, `${name} passes the audit`);
}
await testscriptOk(script.join("\n"), 2 * Object.keys(cases).length, "all of them in a script");

doneTesting();
