// Layer 2: declare what a tool must print, and which line it must blame.
import { adapt, doneTesting, testDiag, testFail, testOut, testTest } from "proofmark";
import { assertSorted, chai, expect, isPort } from "./tools.js";

const tools = [
  ["chai plugin", adapt(() => chai.expect(3).to.be.even), "expected 3 to be even"],
  ["Jest matcher", adapt(() => expect(2).not.toBeWithin(1, 3)), "expected 2 not to be within 1..3"],
  ["node:assert helper", adapt(() => assertSorted([2, 1])), "item 1 is out of order"],
];

for (const [kind, assertion, message] of tools) {
  testOut("not ok 1");
  testFail(+2);
  testDiag(message);
  assertion();
  testTest(`${kind}: prints its failure`);
}

testOut("not ok 1 - zero");
testFail(+2);
testDiag("0 is not a port");
isPort(0, "zero");
testTest("native assertion: prints its failure");

doneTesting();
