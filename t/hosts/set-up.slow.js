// Settings of a runner that bear on how it is followed.
import { doneTesting, is, like } from "proofmark";
import { resolve } from "node:path";
import { runUnder } from "../support/runners.js";
import { fixture, titles } from "./support.js";

const early = `--setupFiles=${resolve("dist/cjs/index.cjs")}`;
const jest = runUnder("jest", fixture("set-up.cjs"), { args: [early] });
is(titles(jest, false), ["forgets testTest"], "Jest is followed from setupFiles");
like(jest.tests["forgets testTest"].message, /testTest was not called/);

const vitest = runUnder("vitest", fixture("set-up.cjs"), { args: ["--expect.requireAssertions"] });
is(titles(vitest, true), ["declares"], "a check satisfies Vitest's requireAssertions");
like(vitest.tests["is empty"].message, /expected any number of assertion/, "an empty test does not");

doneTesting();
