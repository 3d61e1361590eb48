import { checkTest, doneTesting, is, like, subtest, testscriptOk } from "proofmark";
import { checkGreen, checkLayers, hostFixture, LOST } from "../support/layers.js";
import { PROJECT, runUnder } from "../support/run.js";

for (const args of [[], ["--no-worker-threads"]]) {
  subtest(args[0] ?? "in a worker", () =>
    checkLayers(runUnder("ava", hostFixture("ava.js"), { args }), 14, {
      "red: an assertion outside a capture": /t\.is\(\)/,
      "red: no assertion": /without running any assertions/,
    }),
  );
}
checkGreen("ava");

const lost = runUnder("ava", hostFixture("ava-lost.js"));
is(lost.exitCode, 1, "a failure in a promise that nobody awaits fails the run");
like(lost.output, LOST);

const command = [process.execPath, `${PROJECT}/node_modules/ava/entrypoints/cli.js`, "--tap", "--match"];
const summary = ["# tests 1", "# pass 0", "# fail 1"];
const declared =
  (name, ...lines) =>
  () =>
    testscriptOk({ file: hostFixture("ava-crashes.js") }, 1, name, {
      command: [...command, name],
      want: [["fail", name, ...lines, ...summary]],
    });
for (const name of ["engine", "rejection", "timeout"])
  await checkTest(declared(name), { ok: false, diag: /A test crashed/ }, `a crash is no failure: ${name}`);
await checkTest(declared("engine", /ReferenceError/), { ok: true }, "unless it is declared");
for (const name of ["assertion", "plain"])
  await checkTest(declared(name), { ok: true }, `a failure: ${name}`);

doneTesting();
