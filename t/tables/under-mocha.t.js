// What a table does with a real Mocha: its global it(), its time limits and its hooks.
import { writeFileSync } from "node:fs";
import { cmpOk, doneTesting, is, like } from "proofmark";
import { runUnder } from "../support/runners.js";
import { scratchFolder } from "../support/scratch.js";

const PROGRAM = `${scratchFolder("under-mocha")}/program.txt`;
writeFileSync(PROGRAM, "");
const { tests, fileErrors, stdout } = runUnder("mocha", "t/tables/fixtures/mocha-tables.cjs", {
  env: { PROGRAM, PROOFMARK_UPDATE: "" },
});
const limitOf = (title) => Number(new RegExp(`${title}.* = (\\d+)$`, "m").exec(stdout)?.[1]);

is(
  Object.keys(tests).filter((title) => tests[title].ok),
  ["given it", "unset", "short", "long", "off"].map((name) => `${name} passes: 2`),
  "each case is a test, whether or not it() is given",
);

is(limitOf("unset"), 30_000, "without timeoutMs, Mocha's limit holds");
cmpOk(limitOf("short"), ">", 200_000, "with it, a test has time for both forms to use it up");
is([limitOf("long"), limitOf("off")], [900_000, 0], "a longer limit, or none, is left as it is");
cmpOk(limitOf("program.txt"), ">", 100_000, "a program's own limit comes before Mocha's");

like(
  tests["recorded passes: 2"].message,
  /__snapshots__.mocha-tables\.cjs\.recorded\.expected does not exist/,
  "an expect without snapshots leaves the messages to a record",
);
like(
  fileErrors,
  /testAssertion was called after Mocha had begun to run/,
  "a table in a hook is refused, since Mocha would drop its tests",
);

doneTesting();
