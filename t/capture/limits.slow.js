import { doneTesting, is, like, ok, runScript } from "proofmark";

async function capped(megabytes, source) {
  const { stdout, stderr, exitCode } = await runScript(`import * as p from "proofmark"; ${source}`, {
    env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` },
    timeoutMs: 120_000,
  });
  is([stderr, exitCode], ["", 0], `it ends within ${megabytes} MB`);
  return JSON.parse(stdout);
}

const endless = await capped(
  512,
  `const forever = p.defineAssertion((ctx) => { for (;;) ctx.ok(true); });
  const declared = () => { p.testOut(); try { forever(); } finally { p.testTest({ skipOut: true }); } };
  console.log(JSON.stringify([forever, declared].map((fn) => p.testWrap(fn)().error.message)));`,
);
const refusal = "A capture is limited to 1000000 results and messages. Is the tool in a loop?";
is(endless, [refusal, refusal], "a tool that reports for ever is refused, captured or declared");

const reports = await capped(
  256,
  `const lines = (word) => Array.from({ length: 40000 }, (_, n) => word + n).join("\\n");
  const [got, wanted] = [lines("got"), lines("wanted")];
  const checks = {
    checkTest: () => p.checkTest(() => p.fail("n", got), { diag: wanted }),
    testTest: () => [p.testOut(wanted), p.note(got), p.testTest()],
    is: () => p.is(got, wanted),
    eqOrDiff: () => p.eqOrDiff(got, wanted),
    linesOk: () => p.linesOk(got, wanted.split("\\n")),
    crash: () => p.checkTest(() => { throw new Error(got); }, { ok: true }),
    group: () => p.testGroup("g", () => got.split("\\n").forEach((name) => p.fail(name))),
  };
  const reports = Object.entries(checks).map(([name, check]) => [name, p.runTests(check).results[0].diag]);
  console.log(JSON.stringify(Object.fromEntries(reports)));`,
);
const { crash, group, ...comparisons } = reports;
for (const [name, report] of Object.entries(comparisons)) {
  ok(report.includes("got0") && report.length < 2500, `${name} shortens two texts of 40,000 lines`, report);
}
for (const [name, report] of Object.entries({ crash, group })) {
  like(
    report.slice(-80),
    /cut here, since a report is limited to 100000 characters\.$/,
    `a huge ${name} is cut`,
  );
  ok(report.length <= 100_000, "at the limit", report.length);
}

doneTesting();
