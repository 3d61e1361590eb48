import { doneTesting, failDiag, is, runScript, testscriptOk } from "proofmark";
import { needPerl } from "../support/perl.js";
import { rejects } from "./support.js";

needPerl();

const perl = (...want) => ({ command: ["perl", "-w"], want });

await testscriptOk(
  `use Test::More;
  is(1, 2, "differs");
  SKIP: { skip "not here", 1 }
  TODO: { local $TODO = "soon"; fail("later") }
  subtest group => sub { fail("inner"); done_testing };
  done_testing;`,
  4,
  "Test::More",
  perl(
    ["fail", "differs", ...failDiag("differs", { line: 2 }), "#          got: '1'", "#     expected: '2'"],
    ["skip", "not here"],
    ["todo", "later", ...failDiag("later")],
    ["fail", "group", ...failDiag("inner"), ...failDiag("group")],
  ),
);
await testscriptOk(`use Test::More; pass("a");`, 1, "it may leave the plan to us", perl(["pass", "a"]));

const dies = `use Test::More tests => 1; pass("a"); $! = 0; die "boom";`;
await rejects(
  dies,
  1,
  /exited with 255, not 0 \(exitCode\)\.[^]*^\+ boom at script\.pl line 1\.$/m,
  "die",
  perl(["pass", "a"]),
);

const { stdout, exitCode, tap } = await runScript(`use Test::More tests => 1; fail("a");`, {
  command: ["perl"],
});
is([stdout, exitCode, tap.ok], ["1..1\nnot ok 1 - a\n", 1, false], "runScript");

doneTesting();
