// The larger tools load on first use, and behave as if they had been there all along.
import { createRequire } from "node:module";
import { basename } from "node:path";
import * as proofmark from "proofmark";

const { checkTest, doneTesting, is, lineNum, UsageError } = proofmark;
const { cache } = createRequire(import.meta.url);
const loaded = () =>
  Object.keys(cache)
    .map((file) => basename(file))
    .filter((name) => name.startsWith("part-"));

is(loaded(), [], "an import loads no part");
const blamed = { ok: false, depth: 1, line: lineNum() + 1 };
checkTest(() => proofmark.allOk((n) => n > 1, [[1]]), blamed, "a first call blames its caller");
is(loaded(), ["part-many.cjs"], "and loads its own part alone");

const refusal = await proofmark.runScript(1).catch((error) => error);
is(refusal instanceof UsageError, true, "a part shares the classes of the main bundle");

const whole = await import("../../dist/bundler/index.js");
const shapes = (exports) =>
  Object.entries(exports).map(([name, value]) => [name, typeof value, value.length, Object.keys(value)]);
is(shapes(proofmark), shapes(whole), "each export looks as it does in the build that has no parts");

doneTesting();
