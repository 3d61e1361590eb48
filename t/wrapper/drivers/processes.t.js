// What withTape, withQUnit and withNodeTap do to the process: its output, its exit code and an outer run.
import { doneTesting, is, like, runScript, subtest, testscriptOk } from "proofmark";

const LIBRARIES = [
  { tool: "withTape", from: "tape", outer: "library", start: "", counts: /^# tests 2\n# pass {2}2\n/m },
  {
    tool: "withQUnit",
    from: "qunit",
    outer: "library.test",
    start:
      "library.reporters.tap.init(library); library.on('runEnd', (run) => (process.exitCode = run.testCounts.failed)); library.start();",
    counts: /^1\.\.1\n# pass 1\n/m,
  },
  {
    tool: "withNodeTap",
    from: "tap",
    outer: "library.test",
    start: "",
    counts: /^# \{ total: 2, pass: 2 \}/m,
  },
];

for (const { tool, from, outer, start, counts } of LIBRARIES) {
  const prelude = `import library from "${from}"; import * as p from "proofmark"; const run = (fn) => p.${tool}(library, fn);`;
  const script = (source, options) => runScript(prelude + source, options);

  await subtest(tool, async () => {
    const quiet = await script(`
      p.runTests(() => run((t) => t.equal(1, 2)));
      await p.runTests(() => run(async (t) => t.equal(1, 2)));
      p.testWrap(() => run(() => null.x))();`);
    is(
      [quiet.stdout, quiet.stderr, quiet.exitCode],
      ["", "", 0],
      "nothing is printed, and the exit code is 0",
    );

    const nested = await script(`
      ${outer}("outer", async (t) => {
        t.equal(p.runTests(() => run((t) => t.equal(1, 2, "inner"))).results.length, 1);
        t.equal((await p.runTests(() => run(async (t) => t.equal(await 1, 2, "inner")))).results[0].ok, false);
      });
      ${start}`);
    like(nested.stdout, counts, "as the outer runner it counts its own results only");
    is([nested.stdout.includes("inner"), nested.stderr, nested.exitCode], [false, "", 0], "and passes");

    const late = await script(`
      await p.runTests(async () => {
        run((t) => { t.ok(false); setTimeout(() => t.ok(true, "late"), 1); });
        await new Promise((resolve) => setTimeout(resolve, 20));
      });
      p.doneTesting();`);
    like(
      late.stderr,
      /result '.*late' at \S+ line 3 came when nothing was left to check it/,
      "a late result",
    );
    is(late.exitCode, 1, "fails the run, though the capture was still open");

    const open = await script(`run(() => new Promise(() => {})); p.pass(); p.doneTesting(); process.exit();`);
    like(
      open.stdout,
      /^not ok 2 - an asynchronous check had not finished$/m,
      "so does a call that nobody awaited",
    );

    await testscriptOk(
      `${prelude}
      wantTest("pass", "yes");
      run((t) => t.ok(true, "yes"));
      wantTest("fail", "no", ...failDiag("no"), /^# /, /^# /, ...${JSON.stringify(from === "qunit" ? [] : ["/^# /"])});
      await run(async (t) => t.equal(await 1, 2, "no"));`,
      2,
      "in a subprocess, its results are ours",
    );
  });
}

const timed = await runScript(
  `import QUnit from "qunit"; import { runTests, withQUnit } from "proofmark";
  QUnit.test("outer", async (assert) => {
    assert.timeout(20);
    await 1;
    runTests(() => withQUnit(QUnit, (inner) => inner.timeout(0)));
    await new Promise(() => {});
  });
  QUnit.log(({ message }) => console.log(message));
  QUnit.start();`,
);
like(timed.stdout, /^Test took longer than 20ms/, "assert.timeout leaves the outer QUnit's timer running");

const filtered = await runScript(
  `import tap from "tap"; import { doneTesting, withNodeTap } from "proofmark";
  await withNodeTap(tap, (t) => t.test("inner", async (s) => s.fail()));
  doneTesting();`,
  { env: { TAP_GREP: "/outer/", TAP_ONLY: "1" } },
);
like(filtered.stdout, /^not ok 1 - inner$/m, "the outer node-tap's filters skip no subtest");

doneTesting();
