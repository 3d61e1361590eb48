import { doneTesting, is, like, subtest } from "proofmark";
import { runJs } from "../support/script.js";

function ends(name, source, { stdout, stderr, exitCode, ...options }) {
  const run = runJs(source, options);
  subtest(name, () => {
    (stdout instanceof RegExp ? like : is)(run.stdout, stdout, "stdout");
    (stderr instanceof RegExp ? like : is)(run.stderr, stderr, "stderr");
    is(run.exitCode, exitCode, "exit code");
  });
}

const complete = "ok 1\n1..1\n";
const crashed = { stdout: complete, stderr: /(?=[^]*boom)[^]*exited with 255 just after 1\./, exitCode: 255 };
const passed = { stdout: complete, stderr: "", exitCode: 0 };

ends("an uncaught error", `pass(); doneTesting(); throw new Error("boom");`, crashed);
ends("one in a timer", `pass(); doneTesting(); setTimeout(() => { throw new Error("boom"); });`, crashed);
ends("an unhandled rejection", `pass(); doneTesting(); Promise.reject(new Error("boom"));`, crashed);
for (const mode of ["none", "warn"]) {
  ends(
    `a rejection that Node was told to let pass: ${mode}`,
    `pass(); doneTesting(); Promise.reject(new Error("boom"));`,
    {
      ...crashed,
      flags: [`--unhandled-rejections=${mode}`],
    },
  );
}
ends("the same through NODE_OPTIONS", `pass(); doneTesting(); Promise.reject(new Error("boom"));`, {
  ...crashed,
  env: { NODE_OPTIONS: "--unhandled-rejections=none" },
});
ends(
  "an error that the script handles",
  `process.on("uncaughtException", () => {}); pass(); doneTesting(); throw 1;`,
  passed,
);
ends(
  "and one that it captures",
  `process.setUncaughtExceptionCaptureCallback(() => {}); pass(); doneTesting(); throw 1;`,
  passed,
);
ends(
  "a handler's own exit code stands",
  `process.on("uncaughtException", () => process.exit(7)); pass(); doneTesting(); throw 1;`,
  { stdout: complete, stderr: "# Looks like your test exited with 7 just after 1.\n", exitCode: 7 },
);
ends(
  "a rejection that the script handles",
  `process.on("unhandledRejection", () => {}); pass(); doneTesting(); Promise.reject();`,
  {
    ...passed,
    flags: ["--unhandled-rejections=none"],
  },
);

ends("process.exit(0) does not hide a failure", `fail(); doneTesting(); process.exit(0);`, {
  stdout: `not ${complete}`,
  stderr: /failed 1 test of 1/,
  exitCode: 1,
});
ends(
  "nor does an exit listener",
  `fail(); doneTesting(); process.on("exit", () => { process.exitCode = 0; });`,
  {
    stdout: `not ${complete}`,
    stderr: /failed 1 test of 1/,
    exitCode: 1,
  },
);
ends("the script's own exit code stands", `pass(); doneTesting(); process.exitCode = 7;`, {
  stdout: complete,
  stderr: "# Looks like your test exited with 7 just after 1.\n",
  exitCode: 7,
});
ends("a promise that never settles", `plan(1); pass(); await new Promise(() => {});`, {
  stdout: "1..1\nok 1\n",
  stderr: /exited with 13/,
  exitCode: 13,
});

const slow = `const slow = defineAssertion(async (ctx) => { await new Promise((go) => setTimeout(go, 20)); return ctx.ok(true); });\n`;
ends("a check that nobody awaited", `${slow}slow();\ndoneTesting();`, {
  stdout: /^not ok 1 - an asynchronous check had not finished\n1\.\.1\n/,
  stderr: /at script\.mjs line 2\.\n# It was not awaited, or it never settles\. Put `await` before it\./,
  exitCode: 1,
});
ends("a check that never settles", `plan(1); pass();\ndefineAssertion(() => new Promise(() => {}))();`, {
  stdout: "1..1\nok 1\nnot ok 2 - an asynchronous check had not finished\n",
  stderr: /at script\.mjs line 2\./,
  exitCode: 1,
});
ends("skipAll does not excuse one", `${slow}slow();\nskipAll("why");`, {
  stdout: /^not ok 1 - an asynchronous check had not finished\n/,
  stderr: /line 2/,
  exitCode: 1,
});
ends("a crash is not buried under what it left open", `${slow}plan(1); slow(); throw new Error("boom");`, {
  stdout: "1..1\n",
  stderr: /boom/,
  exitCode: 255,
});
ends("nor is a bail-out", `${slow}slow(); bailOut("why");`, {
  stdout: "Bail out!  why\n",
  stderr: "",
  exitCode: 255,
});

for (const check of [
  `checkTest(exits, { ok: false })`,
  `expectOutput(exits, { out: "not ok 1" })`,
  `adapt(exits)()`,
  `subtest("s", exits)`,
  `subtest("s", async () => subtest("inner", exits))`,
  `testGroup("g", exits)`,
]) {
  ends(`an exit inside ${check}`, `const exits = () => fail() || process.exit(0);\n${check};`, {
    stdout: /^not ok 1 - the process exited inside a check\n$/m,
    stderr:
      /\n# {3}at script\.mjs line 2\.\n# Its callback ended the process\. To check code that exits, use testscriptOk or runScript\.\n/,
    exitCode: 1,
  });
}

for (const [name, before, after] of [
  ["after process.exit", "pass(); doneTesting();", "process.exit(0);"],
  ["as the first result", "", ""],
  ["as the first result, after process.exit", "", "process.exit(0);"],
]) {
  ends(
    `a failure in an exit listener, ${name}`,
    `${before} process.on("exit", () => fail("late")); ${after}`,
    {
      stdout: /^not ok \d - late$/m,
      stderr: /Failed test 'late'/,
      exitCode: 1,
    },
  );
}

ends("a program that only imports Proofmark", ``, { stdout: "", stderr: "", exitCode: 0 });
ends("a program that only captures", `runTests(() => fail()); testWrap(is)(1, 2); process.exitCode = 9;`, {
  stdout: "",
  stderr: "",
  exitCode: 9,
});

doneTesting();
