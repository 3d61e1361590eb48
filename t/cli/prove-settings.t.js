// prove's flags and variables, beside the real prove.
import { readFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { doneTesting, is, like, subtest } from "proofmark";
import { withEnv } from "../support/env.js";
import { needPerl } from "../support/perl.js";
import { command, PASSES, prints, project, prove, ROOT } from "../support/project.js";

needPerl();

const says = (code) => `print "1..1\\nok 1 - ", ${code}, "\\n";`;
async function agrees(args, variables = {}) {
  const [ours, theirs] = await withEnv(variables, () => Promise.all([command(args), prove(args)]));
  is(ours, theirs, `${JSON.stringify(variables)} ${args}`);
}

await subtest("a Perl test's environment", async () => {
  const names = "HARNESS_ACTIVE HARNESS_IS_VERBOSE TEST_VERBOSE TAP_VERSION NO_COLOR FORCE_COLOR PERL5LIB";
  project({
    "env.t": says(`join(",", map { $ENV{$_} // "unset" } qw(${names})), $ENV{HARNESS_VERSION} >= 3`),
    "switches.t": `#!/usr/bin/env perl\n${says('"$0 $^W $Loaded::args"')}`,
    "taint.t": `#!perl -T\n${says('"$Loaded::args"')}`,
    "own/Loaded.pm": 'package Loaded; sub import { shift; $args = "@_" } 1;',
    "moved.t": `#!/no/such/bin/perl -w\n${says('"$0 $^W"')}`,
    "old.t": `#!/usr/bin/env perl5.001\n${says('"$0"')}`,
    "two-words.t": `#!/usr/bin/env perl -w\n${says('"$^W"')}`,
    wrapper: '#!/bin/sh\necho "# wrapped"; exec perl "$@"',
  });
  await agrees("-v env.t switches.t moved.t old.t two-words.t");
  await agrees("-v --nocolor env.t", { NO_COLOR: "mine", FORCE_COLOR: "2" });
  await agrees("-v switches.t", { HARNESS_PERL_SWITCHES: String.raw`-w -I own "-MLoaded=a b,c"\ d,\#` });
  await agrees("env.t", { HARNESS_VERBOSE: "1", HARNESS_PERL_SWITCHES: `-I${process.cwd()}` });
  await agrees("-v taint.t", { PERL5LIB: "own", PERL5OPT: "-MLoaded=x" });
  await agrees("-v switches.t", { HARNESS_PERL: "./wrapper" });
});

await subtest("variables that choose how a run is made", async () => {
  project({ "a.t": prints(["1..1", "ok 1 - a"]), "exit.t": prints(["1..1", "ok 1"], "exit 3") });
  for (const level of ["1", "yes", "0", "-1", "-2"]) await agrees("a.t", { HARNESS_VERBOSE: level });
  await agrees("-q a.t", { HARNESS_VERBOSE: "1" });
  await agrees("exit.t", { HARNESS_IGNORE_EXIT: "0" });
  const exitCodes = await withEnv({ HARNESS_IGNORE_EXIT: "1" }, () =>
    Promise.all([command("exit.t"), prove("exit.t")]),
  );
  is(
    exitCodes.map(({ exitCode }) => exitCode),
    [0, 0],
    "HARNESS_IGNORE_EXIT",
  );
});

await subtest("shortened flags", async () => {
  project({ "t/deep/a.t": PASSES, "t/b.t": PASSES });
  await agrees("--verb --rec --rev --jo=1 --nocolor t");
  await agrees("--v --r --I lib --ext .t t");
  await agrees("--QU --source Perl --trap t");
  is(
    [(await command("--re t")).exitCode, (await prove("--re t")).exitCode > 0],
    [2, true],
    "none that is ambiguous",
  );
});

await subtest("every option of the installed prove is taken, and is in the manual", async () => {
  const path = spawnSync("perl", ["-MApp::Prove", "-e", 'print $INC{"App/Prove.pm"}'], {
    encoding: "utf8",
  }).stdout;
  const [table] = /GetOptions\([^]*?\) or croak/.exec(readFileSync(path, "utf8"));
  const specs = [...table.matchAll(/^\s+'([\w|?-]+)(=\w)?[@!]?'\s+=>/gm)];
  const manual = readFileSync(`${ROOT}/docs/reference/command.md`, "utf8");
  const missing = [];
  for (const [, names, value] of specs) {
    for (const flag of names.split("|").map((name) => (name.length > 1 ? `--${name}` : `-${name}`))) {
      if ((await command([flag, ...(value ? ["1"] : []), "--help"])).exitCode !== 0) missing.push(flag);
      if (!manual.includes(`\`${flag}`)) missing.push(`${flag} in the manual`);
    }
  }
  like(String(specs.length), /^[4-9]\d$/, "the options were found");
  is(missing, []);
});

doneTesting();
