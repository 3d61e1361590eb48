/* global it */
// Every layer, from node_modules, under a runner with its default settings.
const assert = require("node:assert");
const { checkTest, fail, pass, testOut, testscriptOk, testTest, testWrap } = require("proofmark");

it("captures", () => {
  checkTest(() => fail("n", "why"), { ok: false, diag: "why" });
  assert.throws(() => checkTest(() => fail(), { ok: true }), /ok differs/);
});

it("declares output", () => {
  testOut("ok 1");
  pass();
  testTest();
});

it("runs a script", async () => {
  await testscriptOk(`import { pass } from "proofmark"; wantTest("pass"); pass();`, 1);
}, 60_000);

it("wraps", () => {
  assert.strictEqual(testWrap(assert).ok(false).outcome, "fail");
});
