// Layer 1: run a tool, and check its result as data.
import { adapt, checkTest, doneTesting } from "proofmark";
import { assertSorted, chai, expect, isPort } from "./tools.js";

// These three leave no trace when they pass, so `adapt` makes a result of that.
const isEven = adapt((n) => chai.expect(n).to.be.even);
const isWithin = adapt((n) => expect(n).toBeWithin(1, 3));
const isSorted = adapt(assertSorted);

checkTest(() => isEven(2), { ok: true }, "chai plugin: passes 2");
checkTest(() => chai.expect(3).to.be.even, { ok: false, diag: "expected 3 to be even" }, "and fails 3");

checkTest(() => isWithin(2), { ok: true }, "Jest matcher: passes 2");
checkTest(() => expect(5).toBeWithin(1, 3), { ok: false, diag: /within 1\.\.3/ }, "and fails 5");

checkTest(() => isSorted([1, 2]), { ok: true }, "node:assert helper: passes [1, 2]");
checkTest(() => assertSorted([2, 1]), { ok: false, diag: "item 1 is out of order" }, "and fails [2, 1]");

checkTest(() => isPort(80), { ok: true }, "native assertion: passes 80");
checkTest(() => isPort(0, "zero"), { ok: false, name: "zero", diag: "0 is not a port" }, "and fails 0");

doneTesting();
