// node examples/tables/seeded-bugs.js
// Gives each small tool each bug in turn, and shows that its table goes red. The audit is off: the rows do it all.
import { doneTesting, is, note, ok, runTests } from "proofmark";
import { BUGS } from "./seeded/bugs.js";

// Records are written from the sound tools alone.
const updating = process.env.PROOFMARK_UPDATE === "1";

for (const tool of ["value-matcher", "dom-matcher", "chai-plugin", "qunit-extension", "reporter"]) {
  const { table } = await import(`./seeded/${tool}.js`);
  const failures = async (bug) => (await runTests(() => table(bug))).results.filter((result) => !result.ok);

  is(await failures(), [], `${tool}: the sound tool is green`);
  for (const bug of updating ? [] : BUGS) {
    const [first] = await failures(bug);
    if (ok(first, `${tool}: ${bug} goes red`)) note(`${first.name}\n${first.diag}`);
  }
}
doneTesting();
