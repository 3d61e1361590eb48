import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { doneTesting, is, like, testAssertion, testPrograms } from "proofmark";
import { refuses } from "../support/refuses.js";
import { scratchFolder } from "../support/scratch.js";
import { assertionReports, CASES, matcherReports, reportsOf, toBeEven, updating } from "./support.js";

const scratch = scratchFolder("edges");

for (const [why, refused] of Object.entries({ "is judged": [4], "cannot be made": () => toBeEven("x") })) {
  const reports = await matcherReports(toBeEven, { ...CASES, refuses: [refused], audit: true });
  is(Object.keys(reports).length, 1, `the audit still runs if a case of refuses ${why}`);
}

const snapshot = `${scratch}/slow.expected`;
const isQuick = (ms) => ({ pass: ms < 10, message: () => `took ${ms}ms` });
await updating(() => assertionReports({ assert: isQuick, passes: [[1]], fails: [[20]], snapshot }));
like(readFileSync(snapshot, "utf8"), /took 20ms/, "a duration in a message is recorded as it is");
const copy = `${scratch}/copy.expected`;
copyFileSync(snapshot, copy);
const moved = await assertionReports({ assert: () => true, passes: [[1], [20]], snapshot: copy });
like(Object.values(moved).join(), /a fails: 20/, "a message whose case now passes is left over, and fails");

refuses(() => testAssertion(" ", { assert: isQuick, ...CASES }), /name/);
refuses(() => testAssertion("a", { assert: isQuick, ...CASES, returns: "text" }), /returns/);

const program = `${scratch}/hangs.sh`;
writeFileSync(program, "echo begun; exec sleep 30");
like(
  Object.values(await reportsOf(() => testPrograms([program], { command: ["sh"], timeoutMs: 1000 }))).join(),
  /ended after 1000 ms[^]*begun/,
  "a program that is ended shows what it had printed",
);

doneTesting();
