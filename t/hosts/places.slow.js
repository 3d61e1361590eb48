// Places in TypeScript, in a path with spaces, brackets and letters outside ASCII.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like, lineNum, pass, runTests, skip, subtest } from "proofmark";
import { runNode, runUnder } from "../support/runners.js";
import { firstFrameLine, fixture, installedIn } from "./support.js";

const folder = installedIn("my (tests) [ünï] 日本");
const file = join(folder, "plácés (1).ts");
copyFileSync(fixture("places.ts"), file);
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');

const BLAMED = /Failed test 'blamed'\n[# ]+at \S+my \(tests\) \[ünï\] 日本\/plácés \(1\)\.ts line 31\./;
const loaders = { tsx: ["--import=tsx"], ...(process.features.typescript && { "type stripping": [] }) };
if (!process.features.typescript) skip("this Node does not strip types");

function under(runner, label, args) {
  subtest(label, () => {
    const { tests } = runUnder(runner, file, { args });
    is(tests.places, { ok: true, message: "" }, "lineNum, testFail, line and file");
    like(tests.failing.message, BLAMED, "the report");
    is(firstFrameLine(tests.failing.message, ".ts"), 31, "the stack");
  });
}

for (const runner of ["jest", "jest-jsdom", "vitest"]) under(runner, runner, []);

for (const [loader, args] of Object.entries(loaders)) {
  for (const runner of ["mocha", "node:test"]) under(runner, `${runner}, ${loader}`, args);
  subtest(`a plain script, ${loader}`, () => {
    const { exitCode, stdout, stderr } = runNode([...args, file], { env: { RUNNER_FILE: file } });
    is([exitCode, stdout.match(/^not ok.*|^1\.\..*/gm)], [1, ["not ok 6 - blamed", "1..6"]]);
    like(stderr, BLAMED);
  });
}

const named = { "odd (name)": () => pass() };
const [result] = runTests(named["odd (name)"]).results;
is([result.file, result.line], [import.meta.filename, lineNum(-2)], "a function with a bracket in its name");

doneTesting();
