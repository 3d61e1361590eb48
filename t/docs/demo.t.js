import { doneTesting, is, like, runScript } from "proofmark";

const { stdout, exitCode } = await runScript({ file: "examples/demo.js" }, { timeoutMs: 120_000 });

is(exitCode, 0, "each part of the demo ends as it should");
like(stdout, /^not ok 4 - toInclude audit\n[^]*^# \[blind\] It passes/m, "a table finds a wrong verdict");
like(
  stdout,
  /toBeHexadecimal, serious\n\[repeat\][^]*toContainAllKeys, serious\n\[blind\]/,
  "it audits real code",
);
like(stdout, /^\[1,3,2\] fail: item 2 is out of order\nnull crash: TypeError/m, "it validates data");
like(
  stdout,
  /^not ok 1 - isWithin explains itself\n[^]*^# diag differs[^]*^# depth differs/m,
  "and shows a report",
);

doneTesting();
