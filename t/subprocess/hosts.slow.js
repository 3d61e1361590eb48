import { doneTesting, is, like, subtest } from "proofmark";
import { RUNNERS, runUnder } from "../support/runners.js";

for (const runner of RUNNERS) {
  subtest(runner, () => {
    const { tests, exitCode, fileErrors } = runUnder(runner, "t/subprocess/fixtures/hosted.cjs");
    const { fails, ...others } = tests;
    const passed = { ok: true, message: "" };
    is(
      others,
      { "fake timers": passed, passes: passed, "keeps the runner from its child": passed },
      "good scripts pass, under fake timers too",
    );
    is([fails.ok, exitCode, fileErrors], [false, 1, ""], "a bad script fails its test alone");
    like(
      fails.message,
      /- wantTest\('pass', 'lost'\) +<- at script\.mjs line 4\n\s*\+ ok 1 - found/,
      "with the report",
    );
    like(fails.message, /^ +at .*hosted\.cjs:47:/m, "at the caller's line");
  });
}

doneTesting();
