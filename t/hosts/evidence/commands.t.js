// A runner that is a package's command runs its tests in the process whose exit code counts.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like } from "proofmark";
import { installedIn } from "../support.js";

const folder = installedIn("command");
const runner = join(folder, "node_modules/runner");
const main = `const test = require(require("node:path").resolve(process.argv[2]));
  Promise.resolve().then(test).then(() => process.exit(0), (error) => { console.log(error.message); process.exit(7); });`;
mkdirSync(runner);
writeFileSync(join(runner, "package.json"), JSON.stringify({ bin: { runner: "cli.js" } }));
for (const name of ["cli.js", "child.js"]) writeFileSync(join(runner, name), main);

function run(body, entry = "cli.js") {
  writeFileSync(
    join(folder, "test.cjs"),
    `const pm = require("proofmark"); module.exports = async () => { ${body} };`,
  );
  const options = { cwd: folder, encoding: "utf8", timeout: 120_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(runner, entry), "test.cjs"], options);
  return `${status}: ${stdout}${stderr}`;
}

const RIGHT = `pm.plan(2); pm.testOut("ok 1"); pm.pass(); pm.testTest(); await pm.checkTest(async () => pm.pass(), { ok: true });`;
is(run(RIGHT), "0: ", "right checks are silent, and none is refused");
like(run(RIGHT, "child.js"), /^7: Proofmark cannot see this test end/, "unless the entry is no command");
like(run(`pm.fail("no");`), /^7: Failed test 'no'/, "a failure fails its test");
like(
  run(`pm.testOut("ok 1");`),
  /^1: AssertionError: Failed test 'testTest was not called'/,
  "the exit is watched",
);

const CAUGHT = `try { pm.fail("no"); } catch {}`;
like(run(CAUGHT), /^1: [^]*Failed test 'no'[^]*would have exited with 0/, "a swallowed failure is not lost");
is(run(`pm.setHost("throw"); ${CAUGHT}`), "0: ", "unless that host was asked for");

doneTesting();
