// Layer 3: run a whole script, and check all that it prints.
import { doneTesting, testscriptOk } from "proofmark";

await testscriptOk(
  `import { adapt } from "proofmark";
  import { assertSorted, chai, expect, isPort } from "./tools.js";

  wantTest("pass", "chai");
  adapt(() => chai.expect(2).to.be.even, { name: "chai" })();

  wantTest("fail", "Jest", ...failDiag("Jest", { line: 8 }), "# expected 5 to be within 1..3");
  adapt(() => expect(5).toBeWithin(1, 3), { name: "Jest" })();

  wantTest("pass", "node:assert");
  adapt(assertSorted, { name: "node:assert" })([1, 2]);

  wantTest("fail", "native", ...failDiag("native"), "# 0 is not a port");
  isPort(0, "native");`,
  4,
  "all four tools, in a process of their own",
);

doneTesting();
