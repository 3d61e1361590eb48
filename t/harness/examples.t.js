import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like, subtest } from "proofmark";
import { needPerl } from "../support/perl.js";
import { FAILS, PASSES, project, ROOT, start } from "../support/project.js";

needPerl();
const EXAMPLES = join(ROOT, "examples/harness");

await subtest("a plugin that logs results over time", async () => {
  project({ "t/a.t": PASSES, "t/b.t": FAILS });
  const args = ["-P", `${join(EXAMPLES, "history.js")}=log.jsonl`];
  is((await start(args).ended).stderr, "", "the first run has nothing to compare with");
  writeFileSync("t/b.t", PASSES);
  is((await start(args).ended).stderr, "t/b.t passes now.\n", "the second names the change");
  const entries = readFileSync("log.jsonl", "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  is(
    entries.map(({ file, ok }) => `${file} ${ok}`),
    ["t/a.t true", "t/b.t false", "t/a.t true", "t/b.t true"],
  );
});

await subtest("a suite that mixes shell, Perl and JavaScript", async () => {
  project({ "package.json": '{ "type": "module" }' });
  cpSync(join(EXAMPLES, "mixed-suite"), ".", { recursive: true });
  const files = "t/node.test.js .. ok\nt/perl.t ........ ok\nt/shell.t ....... ok\n";
  const stdout = `${files}All tests successful.\nFiles=3, Tests=3\nResult: PASS\n`;
  is(await start("").ended, { exitCode: 0, stdout, stderr: "" });
  writeFileSync("slug.sh", "#!/bin/sh\necho broken\n");
  like((await start("-Q").ended).stdout, /(Failed: 1\)[^]*){3}Result: FAIL/, "each of them can fail");
});

doneTesting();
