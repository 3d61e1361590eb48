// A file for node:test, tape, node-tap or Proofmark runs with the Node that runs the harness.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test from "node:test";

test("drops punctuation", () => {
  assert.equal(execFileSync("./slug.sh", ["What, again?"], { encoding: "utf8" }), "what-again\n");
});
