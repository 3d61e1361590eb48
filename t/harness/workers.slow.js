// --workers with real runners, and with files that are hard on the process that they share.
import { existsSync, readFileSync } from "node:fs";
import { doneTesting, is, like, subtest } from "proofmark";
import { command, project, start, survives, until } from "../support/project.js";

const PASS = 'console.log("1..1\\nok 1");';

async function outcomes(args) {
  const { files } = JSON.parse((await command(`--formatter=json ${args}`)).stdout);
  return files.map(({ file, ok, exitCode, signal, problems, tests }) => ({
    ...{ file, ok, exitCode, signal, problems },
    tests: tests.map(({ ok, name }) => [ok, name]),
  }));
}

await subtest("node:test, tape and node-tap", async () => {
  const bodies = {
    node: (n) =>
      `import { it } from "node:test"; import { is } from "proofmark"; it("sums", () => is(${n}, 1));`,
    late: (n) =>
      `import { it } from "node:test"; it("ends", () => { setTimeout(() => { if (${n} > 1) throw new Error(); }); });`,
    tape: (n) => `import test from "tape"; test("sums", (t) => { t.equal(${n}, 1); t.end(); });`,
    tap: (n) => `import t from "tap"; t.test("sums", async (t) => t.equal(${n}, 1));`,
  };
  const files = Object.entries(bodies).flatMap(([name, body]) =>
    [1, 2].map((n) => [`t/${name}-${n}.test.mjs`, body(n)]),
  );
  project({ ...Object.fromEntries(files), "package.json": "{}" }, ["tape", "tap", "proofmark"]);
  const inWorkers = await outcomes("--workers");
  is(inWorkers, await outcomes(""));
  is(
    inWorkers.map(({ ok }) => ok),
    inWorkers.map(({ file }) => file.includes("-1")),
    "each passes or fails as it should",
  );
});

await subtest("no file reaches the next", async () => {
  const hard = {
    closes: `${PASS} require("fs").closeSync(1);`,
    flags: `${PASS} require("v8")["setFlags" + "FromString"]("--allow-natives-syntax");`,
    late: `${PASS} require("child_process").spawn("sh", ["-c", "sleep 0.2; echo not ok 2"], { stdio: "inherit" }).unref();`,
    killed: `${PASS} require("child_process").execSync("kill -KILL " + process.pid);`,
    loud: 'console.log("1..50000"); for (let n = 1; n <= 50000; n++) console.log("ok", n, "- \\0".repeat(n % 9));',
    nested: `const { Worker, isMainThread } = require("worker_threads"); if (isMainThread) new Worker(__filename); else ${PASS}`,
  };
  const next = `try { eval("%GetUndetectable()"); } catch { ${PASS} }`;
  const files = Object.entries(hard).flatMap(([name, code]) => [
    [`t/${name}-1.t.cjs`, code],
    [`t/${name}-2.t.cjs`, next],
  ]);
  project(Object.fromEntries(files));
  is(await outcomes("--workers"), await outcomes(""));
});

await subtest("a signal from outside that a package listens for", async () => {
  project({
    "a.cjs": `${PASS} require("listens"); require("fs").writeFileSync("pid", String(process.pid)); setTimeout(() => {}, 60000);`,
    "node_modules/listens.js": 'process.on("SIGWINCH", () => {});',
  });
  const ended = outcomes("--workers a.cjs");
  let result;
  void ended.then((files) => ([result] = files));
  await until(() => {
    try {
      process.kill(Number(readFileSync("pid", "utf8")) || NaN, "SIGWINCH");
    } catch {
      // It has not started yet, or has gone.
    }
    return result;
  });
  like(result.problems.join(), /^It listened for SIGWINCH and was sent it, which needs a process/);
});

await subtest("Ctrl-C ends a file that is blocked", async () => {
  project({ "a.cjs": 'require("child_process").execSync("echo $$ >new; mv new pid; exec sleep 60");' });
  const { child, ended } = start("--workers a.cjs");
  await until(() => existsSync("pid"));
  child.kill("SIGINT");
  is([(await ended).exitCode, await survives("pid")], [130, false]);
});

await subtest("an idle process does not keep a stuck run alive", async () => {
  project({
    "a.cjs": PASS,
    "stuck.mjs": 'export const load = (run) => run.on("afterTest", () => new Promise(() => {}));',
  });
  like((await start("--workers -P stuck.mjs a.cjs").ended).stderr, /The run never ended/);
});

doneTesting();
