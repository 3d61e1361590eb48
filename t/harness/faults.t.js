// Faults that the users of other harnesses report.
import { existsSync, readFileSync } from "node:fs";
import { doneTesting, is, like, ok, subtest } from "proofmark";
import {
  command,
  listed,
  PASSES,
  prints,
  project,
  start,
  survives,
  until,
  untilExists,
} from "../support/project.js";

const WAITS = "sleep 300 & echo $! > tmp.$$; mv tmp.$$ waiting.pid; wait";

async function fails(script, lines, name) {
  project({ "a.t": script });
  const { exitCode, stdout } = await command("a.t");
  is([exitCode, lines.filter((line) => !stdout.split("\n").includes(line))], [1, []], name);
}

await subtest("passing TAP is not enough", async () => {
  const signal = ["Dubious, test was killed by SIGTERM", "a.t (Wstat: 15 (Signal: TERM) Tests: 1 Failed: 0)"];
  await fails(`${PASSES}kill -TERM $$`, [...signal, "  Non-zero wait status: 15"], "a signal");
  await fails(`${PASSES}exit 3`, ["  Non-zero exit status: 3", "Result: FAIL"], "an exit status");
  await fails(prints([]), ["No subtests run ", "  Parse errors: No plan found in TAP output"], "no output");
  await fails(prints(["ok 1"]), ["  Parse errors: No plan found in TAP output"], "no plan");
  await fails(
    prints(["1..2", "ok 1"]),
    ["  Parse errors: Bad plan.  You planned 2 tests but ran 1."],
    "too few",
  );
  const hidden = "  Parse errors: Line 4: This result says ok, but its subtest fails on line 2.";
  await fails(
    prints(["# Subtest: x", "    not ok 1", "    1..1", "ok 1", "1..1"]),
    [hidden],
    "a failed subtest",
  );
});

await subtest("an exit code never wraps round to 0", async () => {
  for (const count of [256, 512]) {
    const files = Array.from({ length: count }, (_, index) => [`t/${index}.tap`, "1..1\nnot ok\n"]);
    project({ "a.tap": `1..${count}\n${"not ok\n".repeat(count)}`, ...Object.fromEntries(files) });
    is((await start("a.tap").ended).exitCode, 1, `${count} failed results`);
    is((await start("--ext .tap").ended).exitCode, 1, `${count} failed files`);
  }
});

await subtest("Bail out! stops the run", async () => {
  project({
    "t/a.t": prints(["1..2", "ok 1"], WAITS),
    "t/b.t": prints(
      ["1..2"],
      `${untilExists("waiting.pid")}; echo 'Bail out! no database'; echo tidied >&2; sleep 300`,
    ),
    "t/c.t": `${PASSES}touch started`,
  });
  const { exitCode, stdout, stderr } = await command("-j2");
  is(stdout.split("\n"), [
    "t/a.t .. cancelled",
    "t/b.t .. ",
    "Bailout called.  Further testing stopped:  no database",
    "Failed 2/2 subtests ",
    "",
    "Test Summary Report",
    "-------------------",
    "t/a.t (Wstat: 0 Tests: 1 Failed: 0)",
    "  Cancelled before its end.",
    "t/b.t (Wstat: 0 Tests: 0 Failed: 0)",
    "  Bailed out: no database",
    "1 file did not run: t/c.t",
    "Files=2, Tests=1",
    "Result: FAIL",
    "",
  ]);
  is([exitCode, stderr], [255, "tidied\nFAILED--Further testing stopped: no database\n"]);
  is(
    [await survives("waiting.pid"), existsSync("started")],
    [false, false],
    "nothing goes on, and nothing starts",
  );
});

await subtest("a background process that keeps stdout open does not hold the run", async () => {
  project({ "a.t": `${PASSES}sleep 300 & echo $! > left.pid` });
  is((await start("a.t", { timeout: 60_000 }).ended).exitCode, 0);
  is(await survives("left.pid"), false, "and it is ended");
});

await subtest("--timeout", async () => {
  project({
    "t/a.t": prints(["1..3", "ok 1", "not ok 2"], `trap 'exit 0' TERM; ${WAITS}`),
    "t/b.t": `${PASSES}sleep 300`,
  });
  const { exitCode, stdout } = await command("-j2 --timeout 1.5 --ignore-exit");
  is(exitCode, 1);
  like(
    stdout,
    /^t\/a.t \(Wstat: 0 Tests: 2 Failed: 1\)\n {2}Failed test: {2}2\n {2}Timed out after 1.5 s\.$/m,
    "results are kept",
  );
  like(stdout, /^t\/b.t \(Wstat: 0 Tests: 1 Failed: 0\)\n {2}Timed out/m, "even full passing TAP fails");
  is(await survives("waiting.pid"), false, "the tree is ended");
});

for (const [signal, code] of [
  ["SIGINT", 130],
  ["SIGTERM", 143],
]) {
  await subtest(signal, async () => {
    project({ "t/a.t": PASSES, "t/b.t": prints(["1..2", "ok 1"], WAITS), "t/c.t": PASSES });
    const { child, ended } = start("--state=save");
    await until(() => existsSync("waiting.pid"));
    child.kill(signal);
    const { exitCode, stdout, stderr } = await ended;
    is([exitCode, stderr], [code, ""]);
    const end = `stopped: interrupted by ${signal}\n1 file did not run: t/c.t\nFiles=2, Tests=2\nResult: FAIL\n`;
    ok(
      stdout.startsWith("t/a.t .. ok\nt/b.t .. cancelled\n") && stdout.endsWith(end),
      "the summary so far",
      stdout,
    );
    is(await survives("waiting.pid"), false, "the children are ended");
    is(await listed("--state=all"), ["t/a.t"], "the state has the files that ended");
    like(readFileSync(".prove", "utf8"), /\n\.\.\.\n$/, "and is whole");
  });
}

doneTesting();
