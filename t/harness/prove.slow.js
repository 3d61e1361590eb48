// The default report beside that of the real prove, on the same files.
import { writeFileSync } from "node:fs";
import { doneTesting, is, subtest } from "proofmark";
import { needPerl } from "../support/perl.js";
import { command, prints, project, prove } from "../support/project.js";

needPerl();

const alternating = Array.from({ length: 120 }, (_, index) => `${index % 2 ? "not ok" : "ok"} ${index + 1}`);
const SAME = {
  "t/pass.t": prints(["1..2", "ok 1 - first", "# a comment", "ok 2", "not TAP"]),
  "t/fail.t": prints(
    ["1..6", "ok 1", "not ok 2 - b", "# why", "not ok 3", "not ok 4", "ok 5 # SKIP x", "not ok 6"],
    "exit 4",
  ),
  "t/exit-status.t": prints(["1..1", "ok 1"], "exit 3"),
  "t/empty.t": prints([]),
  "t/no-plan.t": prints(["ok 1"]),
  "t/too-few.t": prints(["1..3", "ok 1"]),
  "t/too-many.t": prints(["1..1", "ok 1", "ok 2"]),
  "t/only-plan.t": prints(["1..2"]),
  "t/two-plans.t": prints(["1..1", "1..1", "ok 1"]),
  "t/skip-all.t": prints(["1..0 # SKIP no database"]),
  "t/skip-bare.t": prints(["1..0"]),
  "t/todo.t": prints(["1..3", "ok 1 # TODO x", "not ok 2 # TODO y", "ok 3 # TODO"]),
  "t/todo-fail.t": prints(["1..3", "ok 1 # TODO x", "not ok 2", "ok 3 # SKIP"]),
  "t/wrapped.t": prints([...alternating, "1..120"]),
  "t/test-more.t": 'use Test::More; is 1, 1, "one"; is 1, 2, "two"; done_testing;',
};

async function agrees(args, name = args) {
  const [ours, theirs] = await Promise.all([command(args), prove(args)]);
  is(ours, theirs, name);
}

await subtest("the same report and exit code", async () => {
  project({ ...SAME, "none/readme": "" });
  for (const flags of ["", "-v", "-qm", "-Q", "-fo", "--directives --reverse", "-D"]) {
    await agrees(flags, `all files, with "${flags}"`);
  }
  for (const file of ["pass", "skip-all", "todo"]) await agrees(`t/${file}.t`);
  await agrees("--ignore-exit t/fail.t t/pass.t");
});

await subtest("the same verdict, in clearer words", async () => {
  project({
    "signal.t": prints(["1..1", "ok 1"], "kill -KILL $$"),
    "skip-exit.t": prints(["1..0 # SKIP"], "exit 1"),
    "bail.t": prints(["1..2", "ok 1", "Bail out! stop"]),
    "exit.t": SAME["t/exit-status.t"],
    "twice.t": prints(["1..2", "ok 1", "ok 1"]),
    "middle.t": prints(["ok 1", "1..2", "ok 2"]),
    "recorded.tap": "1..1\nnot ok 1\n",
  });
  const verdict = ({ exitCode, stdout }) => [exitCode, stdout.match(/^(Files|Result).*/gm)];
  const runs = [
    "signal.t",
    "skip-exit.t",
    "bail.t",
    "twice.t",
    "middle.t",
    "recorded.tap",
    "--ignore-exit exit.t signal.t",
  ];
  for (const args of runs) is(verdict(await command(args)), verdict(await prove(args)), args);
});

await subtest("Perl's files and flags", async () => {
  const says = (code) => `print "1..1\\nok 1 - ", ${code}, "\\n";`;
  const files = {
    "lib/In.pm": "sub place { 'lib' } 1;",
    "blib/lib/In.pm": "sub place { 'blib' } 1;",
    "own/In.pm": "sub place { 'own' } 1;",
    "include.t": `use In; ${says("place()")}`,
    "taint.t": `#!perl -T\nuse In; ${says("${^TAINT}, place()")}`,
    "bare.t": `#!perl\n${says('"$^W @ARGV"')}`,
    "full.t": `#!/usr/bin/env perl\n${says('"$^W ${^TAINT} $ENV{HARNESS_ACTIVE} $ENV{TEST_VERBOSE}"')}`,
    "windows.t": `#!/usr/bin/env perl\r\n${says("1")}\r\n`,
  };
  project(files);
  const runs = [
    "-l include.t",
    "-rb include.t",
    "-I own include.t",
    "-l taint.t",
    "bare.t :: a -b",
    "-w bare.t full.t",
    "-T full.t",
    "-t full.t",
    "full.t",
  ];
  for (const args of runs) await agrees(`-v ${args}`);
  is((await command("windows.t")).exitCode, 0, "a first line that ends as on Windows");
});

await subtest("prove reads --formatter=tap", async () => {
  project(SAME);
  for (const args of ["t/pass.t t/todo.t t/skip-all.t", "t/pass.t t/no-plan.t", "t"]) {
    const { exitCode, stdout } = await command(`--formatter=tap ${args}`);
    writeFileSync("all.tap", stdout);
    const judged = await prove("all.tap");
    is([judged.exitCode, judged.stdout.includes("Parse errors")], [exitCode, false], args);
  }
});

doneTesting();
