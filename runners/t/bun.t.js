import { doneTesting, is, like, subtest } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { BUN, run, runUnder } from "../support/run.js";

const files = ["bun-first.js", "bun.js"].map(hostFixture);
const causes = (concurrent) => ({
  "red: fails in a promise": LOST,
  "red: concurrent, and forgets testTest": concurrent,
});

subtest("the first file", () =>
  checkLayers(runUnder("bun", files[1]), 13, causes(/testTest was not called/)),
);
subtest("a later file", () =>
  checkLayers(runUnder("bun", files), 14, causes(/bun test --preload proofmark/)),
);
subtest("preloaded", () =>
  checkLayers(
    runUnder("bun", files, { args: ["--preload", "proofmark"] }),
    14,
    causes(/testTest was not called/),
  ),
);
checkGreen("bun");

const outside = run([BUN[0], "test", `./${hostFixture("outside.js")}`]);
is(outside.exitCode, 1, "what is left open outside any test fails the run");
like(outside.output, /testTest was not called/);

doneTesting();
