import { doneTesting, is, like, subtest } from "proofmark";
import { parseTap } from "proofmark/tap";
import { Parser } from "tap-parser";
import { command, PASSES, prints, project } from "../support/project.js";
import { elementsOf } from "./xml.js";

const MIXED = [
  "TAP version 14",
  "# first",
  'ok 1 - <a> & "b"',
  "# Subtest: group",
  "    not ok 1 - inner",
  "      ---",
  "      got: 2",
  "      ...",
  "    1..1",
  "not ok 2 - group",
  "  ---",
  "  duration_ms: 1500",
  "  ...",
  "# ]]> why",
  "stray",
  "ok 3 # SKIP not here",
  "not ok 4 - later # TODO soon",
  "1..4",
];
const FILES = {
  "t/a.t": prints(MIXED, "echo warned >&2; exit 1"),
  "t/b.t": `${PASSES}kill -KILL $$`,
  "t/c.t": prints(["1..0 # SKIP no database"]),
  "bail.t": prints(["Bail out! enough"]),
  "pass.t": PASSES,
};

await subtest("what the default report shows on request", async () => {
  project({ ...FILES, "plans.tap": `${"1..1\n".repeat(8)}ok\n` });
  const shown = async (flags) =>
    (await command(`${flags} t/a.t`)).stdout.split("\nDubious")[0].split("\n").slice(1);
  is(
    await shown("-f"),
    [...MIXED.slice(4, 8), ...MIXED.slice(9, 13)],
    "-f: failures at any depth, with their YAML",
  );
  is(await shown("-o"), ["# first", "# Subtest: group", "# ]]> why"], "-o");
  is(await shown("--directives"), MIXED.slice(15, 17), "--directives");
  is(await shown("-qfo"), [], "-q hides them");
  const timed = (await command("--timer pass.t t/b.t")).stdout;
  like(timed, /^\[\d\d:\d\d:\d\d\] pass.t .. ok +\d+ ms\n[^]*^\t\(took \d+ ms\)$/m, "--timer");
  const errors = async (args) => (await command(args)).stdout.match(/More than one plan|These are .*/g);
  is((await errors("plans.tap")).slice(4), [
    "More than one plan",
    "These are 5 of 7 parse errors: -p lists them all.",
  ]);
  is(await errors("-p plans.tap"), Array(7).fill("More than one plan"), "-p");
  for (const flag of ["--formatter=progress", "-PProgressBar"]) {
    is(await command(flag), await command(""), `in a pipe, ${flag} gives plain lines`);
  }
  like(
    (await command("-P ProgressBar --formatter=json")).stdout,
    /^\{"files"/,
    "the bar gives way to a named formatter",
  );
});

await subtest("junit", async () => {
  project(FILES);
  const { exitCode, stdout, stderr } = await command("--formatter=junit");
  is([exitCode, stderr], [1, ""]);
  const expected = `<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="7" failures="1" errors="1">
  <testsuite name="t/a.t" tests="4" failures="1" errors="0" skipped="2">
    <testcase name="&lt;a&gt; &amp; &quot;b&quot;" classname="t/a.t"/>
    <testcase name="group &gt; inner" classname="t/a.t">
      <failure message="not ok 1 - inner">---
got: 2
...

not ok 2 - group
---
duration_ms: 1500
...
]]&gt; why</failure>
    </testcase>
    <testcase name="test 3" classname="t/a.t">
      <skipped message="not here"/>
    </testcase>
    <testcase name="later" classname="t/a.t">
      <skipped message="TODO soon"/>
    </testcase>
    <system-out>first
stray
</system-out>
    <system-err>warned
</system-err>
  </testsuite>
  <testsuite name="t/b.t" tests="2" failures="0" errors="1" skipped="0">
    <testcase name="test 1" classname="t/b.t"/>
    <testcase name="(as a whole)" classname="t/b.t">
      <error message="Killed by SIGKILL">Killed by SIGKILL</error>
    </testcase>
  </testsuite>
  <testsuite name="t/c.t" tests="1" failures="0" errors="0" skipped="1">
    <testcase name="(as a whole)" classname="t/c.t">
      <skipped message="no database"/>
    </testcase>
  </testsuite>
</testsuites>
`;
  is(
    stdout.replace(/((?:skipped|errors)="\d") time="\d+\.\d{3}"( timestamp="[\d-]{10}T[\d:]{8}")?/g, "$1"),
    expected,
  );
  const marks = async (...args) =>
    elementsOf((await command(...args)).stdout).flatMap(({ tag, message }) =>
      message ? [`${tag}: ${message}`] : [],
    );
  is(await marks("--formatter=junit bail.t pass.t"), ["error: Bailed out: enough", "skipped: Not run."]);
  const stopped = await marks("--formatter=junit pass.t", { signal: AbortSignal.abort("told to") });
  is(stopped, ["skipped: Not run.", "error: Further testing stopped: told to"], "a stopped run has an error");
});

await subtest("json", async () => {
  project(FILES);
  const read = async (args) =>
    JSON.parse((await command(`--formatter=json ${args}`)).stdout, (key, value) =>
      key === "durationMs" ? typeof value : value,
    );
  const { files, ...run } = await read("t bail.t pass.t");
  const counts = { total: 4, pass: 1, fail: 1, skip: 1, todo: 1 };
  const test = (number, name, more) => ({
    ok: true,
    actualOk: true,
    number,
    name,
    type: "",
    reason: "",
    depth: 0,
    diag: "",
    ...more,
  });
  const failed = { ok: false, actualOk: false };
  is(files[0], {
    ...{
      file: "t/a.t",
      ok: false,
      exitCode: 1,
      signal: null,
      timedOut: false,
      cancelled: false,
      durationMs: "number",
    },
    plan: { count: 4, skipAll: false, reason: "" },
    ...{ counts, failed: [2], todoPassed: [], problems: ["Non-zero exit status: 1"] },
    tests: [
      test(1, '<a> & "b"'),
      test(1, "inner", { ...failed, depth: 1, diag: "---\ngot: 2\n..." }),
      test(2, "group", { ...failed, diag: "---\nduration_ms: 1500\n...\n]]> why" }),
      test(3, "", { type: "skip", reason: "not here" }),
      test(4, "later", { actualOk: false, type: "todo", reason: "soon" }),
    ],
    ...{ stdout: "first\nstray\n", stderr: "warned\n" },
  });
  is(run, {
    ...{ ok: false, status: "FAIL", counts: { ...counts, total: 5, pass: 2 } },
    ...{ stopped: { cause: "bail-out", reason: "enough" }, notRun: ["pass.t"], durationMs: "number" },
  });
  is((await read("--ext .none")).files, [], "a run of no files is a document too");
});

await subtest("tap", async () => {
  project(FILES);
  const { stdout } = await command("--formatter=tap");
  const inner = MIXED.slice(1).map((line) => `    ${line === "stray" ? "# stray" : line}`);
  is(stdout.split("\n"), [
    ...[
      "TAP version 13",
      "# Subtest: t/a.t",
      ...inner,
      "    # warned",
      "not ok 1 - t/a.t",
      "# Non-zero exit status: 1",
    ],
    ...["# Subtest: t/b.t", "    1..1", "    ok 1", "not ok 2 - t/b.t", "# Killed by SIGKILL"],
    ...["# Subtest: t/c.t", "    1..0 # SKIP no database", "ok 3 - t/c.t # skip no database", "1..3", ""],
  ]);
  const second = Parser.parse(stdout).find(([event]) => event === "complete")[1];
  is([second.count, second.fail, second.skip], [3, 2, 1], "tap-parser agrees");
  is(
    parseTap((await command("--formatter=tap bail.t pass.t")).stdout).bailOut.reason,
    "enough",
    "a bail-out ends it",
  );
});

doneTesting();
