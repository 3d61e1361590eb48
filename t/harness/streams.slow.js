import { existsSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { doneTesting, is, like, ok, skip, subtest } from "proofmark";
import {
  CLI,
  command,
  PASSES,
  prints,
  project,
  start,
  startProgram,
  survives,
  until,
  untilExists,
} from "../support/project.js";

const passing = (count) => `#!/bin/sh\necho 1..${count}; seq -f 'ok %.0f - passes' ${count}\n`;

await subtest("with -j and -v, each file's lines are whole and together", async () => {
  // Each writes half a line, and waits until the other has done so too.
  const half = (name, other) =>
    `#!/bin/sh\necho 1..1; printf 'ok 1 - ${name}'; printf '${name} war' >&2; touch ${name}; ${untilExists(other)}
     echo ' ends'; sleep 0.1; printf ns >&2`;
  project({ "t/a.t": half("a", "b"), "t/b.t": half("b", "a") });
  const { stdout } = await startProgram("sh", ["-c", '"$0" "$1" -j2 -v 2>&1', process.execPath, CLI]).ended;
  for (const name of ["a", "b"]) {
    ok(stdout.includes(`t/${name}.t .. \n1..1\nok 1 - ${name} ends\n${name} warns\nok\n`), name, stdout);
  }
});

await subtest("stderr is handed on", async () => {
  project({ "a.t": `${PASSES}printf '\\346\\227' >&2; sleep 0.1; printf '\\245\\n' >&2` });
  is((await command("-Q a.t")).stderr, "日\n", "even a character that comes in two pieces");
});

await subtest("a slow reader gets every line", async () => {
  project({ "t/a.t": passing(100_000), "t/b.t": `${passing(100_000)}touch done` });
  const { child, ended } = start("-v");
  child.stdout.pause();
  await until(() => existsSync("done"));
  await sleep(300);
  child.stdout.resume();
  const { exitCode, stdout } = await ended;
  const lines = Array.from({ length: 100_000 }, (_, index) => `ok ${index + 1} - passes\n`).join("");
  const file = (name) => `t/${name}.t .. \n1..100000\n${lines}ok\n`;
  ok(
    stdout === `${file("a")}${file("b")}All tests successful.\nFiles=2, Tests=200000\nResult: PASS\n`,
    "in order",
  );
  is(exitCode, 0);
});

await subtest("a reader that closes early", async () => {
  project({ "a.t": prints(["1..2"], `echo $$ > a.pid; ${untilExists("closed")}; echo ok 1; sleep 300`) });
  const script = '{ "$0" "$1" -v a.t; echo "exit $?" >&2; } | { head -1; exec <&-; touch closed; }';
  const run = await startProgram("sh", ["-c", script, process.execPath, CLI]).ended;
  is([run.stdout, run.stderr], ["a.t .. \n", "exit 141\n"], "causes no stack trace, and no pass");
  is(await survives("a.pid"), false, "and ends the tests");
});

await subtest("a report that cannot be written", async () => {
  if (!existsSync("/dev/full")) return skip("needs /dev/full");
  project({ "a.t": PASSES });
  const { exitCode, stderr } = await start("--formatter=junit a.t", {
    stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
  }).ended;
  is(exitCode, 2);
  like(stderr, /^proofmark: Cannot write the report: ENOSPC.*\n$/);
});

await subtest("memory does not grow with passing results", async () => {
  project({ "huge.t": passing(3_000_000), "large.t": passing(400_000), "small.t": PASSES });
  const { stdout } = await start("huge.t", { nodeFlags: ["--max-old-space-size=128"] }).ended;
  like(stdout, /^Files=1, Tests=3000000\nResult: PASS\n$/m, "three million fit in 128 MB");
  for (const flag of ["-v", "--formatter=junit", "--formatter=json", "--formatter=tap"]) {
    const options = { nodeFlags: ["--max-old-space-size=20"], stdio: ["ignore", "ignore", "pipe"] };
    const { exitCode, stderr } = await start(`-j2 ${flag} large.t small.t`, options).ended;
    is([exitCode, stderr], [0, ""], `${flag} holds no report in the heap`);
  }
});

doneTesting();
