// The ES module build and the CommonJS build, in one process.
import { createRequire } from "node:module";
import * as esm from "proofmark";

const require = createRequire(import.meta.url);
const cjs = require("proofmark");

esm.ok(esm.ok !== cjs.ok, "there are two copies");
cjs.pass("that count together");

for (const entry of ["proofmark", "proofmark/tap", "proofmark/harness"]) {
  esm.is(Object.keys(require(entry)).sort(), Object.keys(await import(entry)), `${entry} exports the same`);
}

for (const [outer, inner] of [
  [esm, cjs],
  [cjs, esm],
]) {
  outer.checkTest(() => inner.fail("n"), { ok: false, line: outer.lineNum() }, "one captures the other");
  const nested = outer.defineAssertion(() => inner.ok(true));
  inner.checkTest(() => nested(), { ok: true }, "and blames the outermost caller");

  outer.testOut("ok 1");
  outer.pass();
  inner.testTest("one ends the other's declaration");

  const misuse = outer.testWrap(inner.plan, { failsWith: Error })(-1);
  outer.is(misuse.outcome, "crash", "and knows its usage errors");
  outer.checkTest(() => inner.ok(misuse), { ok: false }, "and its wrapped results");
}

cjs.doneTesting(15);
