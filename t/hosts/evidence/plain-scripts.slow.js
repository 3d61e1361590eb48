// However a plain script is started, it prints TAP, goes on after a failure, and has its checks watched.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { spawnSync } from "node:child_process";
import { doneTesting, is } from "proofmark";
import { installedIn } from "../support.js";

const folder = installedIn("plain");
const TOOLS = "{ checkTest, doneTesting, fail, pass, testOut, testTest }";
const CHECKS = `fail("a"); testOut("ok 1"); pass(); testTest("b");
  checkTest(async () => pass(), { ok: true }, "c").then(() => setTimeout(() => { fail("d"); doneTesting(); }));`;
const LATER_CHECKS = CHECKS.replace('fail("a");', "");
const ESM = `import ${TOOLS} from "proofmark";`;
const CJS = `const ${TOOLS} = require("proofmark");`;
const RELAY = `.on("exit", (code) => (process.exitCode = code))`;

const files = {
  "script.mjs": ESM + CHECKS,
  "script.cjs": CJS + CHECKS,
  "script.ts": `${ESM} const typed: number = 1; ${CHECKS}`,
  "folder/index.js": CJS + CHECKS,
  "timer.mjs": `${ESM} setTimeout(() => { ${CHECKS} });`,
  "awaits.mjs": `${ESM} await new Promise(setImmediate); ${CHECKS}`,
  "argv.mjs": `${ESM} process.argv = []; process.chdir("/"); setTimeout(() => { ${CHECKS} });`,
  "helper.cjs": `${CJS} exports.check = () => { ${CHECKS} };`,
  "helpers.cjs": `module.exports = require("./helper.cjs");`,
  "uses-helper.cjs": `require("./helpers.cjs").check();`,
  "node_modules/kit/index.js": `${CJS} exports.check = () => { ${CHECKS} };`,
  "uses-kit.mjs": `import { check } from "kit"; check();`,
  "each.cjs": `module.exports = (fn) => [1].forEach(() => fn());`,
  "called-back.cjs": `${CJS} require("./each.cjs")(() => { ${CHECKS} });`,
  "plans.cjs": `${CJS} fail("a"); require("./each.cjs")(() => { ${LATER_CHECKS} });`,
  "then-timer.mjs": `${ESM} fail("a"); setTimeout(() => { ${LATER_CHECKS} });`,
  "all.mjs": `import "./script.mjs";`,
  "loader.mjs": `await import(new URL(process.argv[2], import.meta.url));`,
  "loader.cjs": `require("./" + process.argv[2]);`,
  "fork.cjs": `require("node:child_process").fork(process.argv[2])${RELAY};`,
  "worker.cjs": `new (require("node:worker_threads").Worker)("./" + process.argv[2])${RELAY};`,
  "eval-worker.cjs": `new (require("node:worker_threads").Worker)(process.argv[2], { eval: true })${RELAY};`,
};
for (const [name, source] of Object.entries(files)) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), source);
}
symlinkSync("timer.mjs", join(folder, "link.mjs"));

const starts = [
  ...["timer.mjs", "link.mjs", "folder", "argv.mjs", "uses-helper.cjs", "uses-kit.mjs"].map((file) => [file]),
  ["called-back.cjs"],
  ["all.mjs"],
  ["--import=tsx", "script.ts"],
  ["--frozen-intrinsics", "loader.mjs", "script.mjs"],
  ["loader.mjs", "awaits.mjs"],
  ["loader.mjs", "then-timer.mjs"],
  ["loader.cjs", "script.cjs"],
  ["-e", CJS + CHECKS, "an argument"],
  ["-e", `require("./helper.cjs").check()`],
  ["--input-type=module", "-"],
  ...["fork.cjs", "worker.cjs"].flatMap((parent) =>
    ["script.mjs", "timer.mjs", "uses-helper.cjs", "plans.cjs", "all.mjs"].map((file) => [parent, file]),
  ),
  ["eval-worker.cjs", CJS + CHECKS],
];

for (const args of starts) {
  const options = { cwd: folder, input: ESM + CHECKS, encoding: "utf8", timeout: 120_000 };
  const { status, stdout } = spawnSync(process.execPath, args, options);
  is(
    [status, stdout],
    [2, "not ok 1 - a\nok 2 - b\nok 3 - c\nnot ok 4 - d\n1..4\n"],
    args.join(" ").slice(0, 50),
  );
}

doneTesting();
