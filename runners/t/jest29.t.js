import { doneTesting, is, like } from "proofmark";
import { runUnder, titles } from "../support/run.js";

const result = runUnder("jest29", "t/fixtures/jest29.cjs");
is([result.exitCode, titles(result, true)], [1, ["right"]], "one describe may load Proofmark for another");
like(result.tests.wrong.message, /ok differs/);
like(result.tests["forgets testTest"].message, /testTest was not called/);

const early = runUnder("jest29", "t/fixtures/jest29.cjs", { args: ["--setupFiles=proofmark", "--no-cache"] });
is(titles(early, true), ["right"], "from setupFiles, a plain check works");
like(early.tests["forgets testTest"].message, /Load it from setupFilesAfterEnv/, "and the rest is refused");

doneTesting();
