// --workers beside processes, on the same files.
import { cmpDeeply, doneTesting, is, like, partial, subtest } from "proofmark";
import { withEnv } from "../support/env.js";
import { command, project, survives } from "../support/project.js";

const PASS = 'console.log("1..1\\nok 1");';
const says = (code) => `console.log("1..1\\nok 1 -", ${code});`;
const WHERE = says('/worker-thread/.test(Object.keys(require.cache)) ? "thread" : "process"');

async function filesOf(args) {
  const { stdout } = await command(`--formatter=json ${args}`);
  const { files } = JSON.parse(stdout, (key, value) => (key === "durationMs" ? undefined : value));
  return Object.fromEntries(files.map((result) => [result.file, result]));
}
const said = async (args) => Object.values(await filesOf(args)).map(({ tests }) => tests[0]?.name);

await subtest("the same results and output", async () => {
  const files = {
    "checks.mjs": `import { is, doneTesting } from "proofmark"; is(1, 1); is(1, 2, "differs"); is(1, 3); doneTesting();`,
    "exit.cjs": `${PASS} process.exit(259); console.log("not ok 2");`,
    "at-exit.cjs": `process.on("exit", () => { ${PASS} process.exitCode = 4; });`,
    "streams.cjs": `const fs = require("fs"); process.stdout.write("1..2\\n"); fs.writeSync(1, "ok 1\\n");
      console.error("# warned", fs.readFileSync(process.stdin.fd).length); process.stdout.write("ok 2 - no end\\0");`,
    "main.cjs": says(
      `require.main === module, process.argv.join(), process.execArgv, require("worker_threads").isMainThread`,
    ),
    "changes.cjs": `process.env.TZ = "Asia/Tokyo"; process.env.HOME = "/here"; globalThis.left = 1;
      ${says('new Date(0).getHours(), require("os").homedir()')}`,
    "unchanged.cjs": says(
      "new Date(0).getHours(), process.env.HOME, globalThis.left, process.env.HARNESS_ACTIVE",
    ),
    "stack.cjs": `const down = (n) => n && 1 + down(n - 1); let deep; try { deep = down(30000); } catch {} ${says("deep")}`,
    "child.cjs": `require("child_process").execSync("echo 1..1; echo ok 1", { stdio: "inherit" }); process.exitCode = 2;`,
    "scripts.mjs": `import { runScript } from "proofmark"; await runScript(""); await runScript(""); ${PASS}`,
  };
  project(files, ["proofmark"]);
  const args = `${Object.keys(files).join(" ")} :: a -b`;
  const inProcesses = await filesOf(args);
  is(await filesOf(`--workers ${args}`), inProcesses);
  is(
    Object.values(inProcesses).map(({ exitCode }) => exitCode),
    [2, 3, 4, 0, 0, 0, 0, 0, 2, 0],
    "which are these",
  );
  const merged = "-vm checks.mjs streams.cjs scripts.mjs";
  is(await command(`--workers ${merged}`), await command(merged), "with -m");
});

await subtest("a crash", async () => {
  project(
    {
      "throws.cjs": `${PASS} throw new RangeError("thrown");`,
      "rejects.mjs": `${PASS} Promise.reject(new Error("rejected"));`,
      "waits.mjs": `${PASS} await new Promise(() => {});`,
      "checks.mjs": `import { ok, plan } from "proofmark"; plan(1); ok(true); setTimeout(() => missing());`,
    },
    ["proofmark"],
  );
  const results = Object.values(await filesOf("--workers throws.cjs rejects.mjs waits.mjs checks.mjs"));
  is(
    results.map(({ exitCode }) => exitCode),
    [1, 1, 13, 255],
    "has the exit code of a process",
  );
  like(results[0].stderr, /^RangeError: thrown\n +at .*throws.cjs:1/, "and is shown");
});

await subtest("ending early", async () => {
  project({
    "spins.cjs": `${PASS} for (;;);`,
    "bails.cjs": 'console.log("Bail out! stop"); setInterval(() => {}, 1000);',
    "next.cjs": PASS,
    "leaves.cjs": `${PASS} require("child_process").execSync("sleep 60 & echo $! >pid", { stdio: "ignore" });`,
  });
  const limited = {
    callbacks: { parserArgs: (args, { file }) => void (file === "spins.cjs" && (args.timeoutMs = 300)) },
  };
  like(
    (await command("--workers spins.cjs next.cjs", limited)).stdout,
    /^Timed out after 0.3 s\.$[^]*^next.cjs \.+ ok$/m,
    "a timeout",
  );
  const bailed = await command("--workers bails.cjs next.cjs");
  like(
    `${bailed.exitCode} ${bailed.stdout}`,
    /^255 bails.cjs .. \nBailout called. +Further testing stopped: +stop\n/,
    "a bail-out",
  );
  let left;
  await command("--workers leaves.cjs", {
    callbacks: { afterTest: async () => (left = await survives("pid")) },
  });
  is(left, false, "what a file leaves running is ended with it");
});

await subtest("a file that needs a process gets one", async () => {
  project({
    "plain.cjs": WHERE,
    "helped.cjs": `require("./helper.cjs"); ${WHERE}`,
    "helper.cjs": 'process.chdir(".");',
    "signal.cjs": `process.on("SIGUSR2", () => {}); ${WHERE}`,
    "asks.cjs": `// proofmark: process\n${WHERE}`,
  });
  is(await said("--workers plain.cjs helped.cjs signal.cjs asks.cjs"), [
    "thread",
    "process",
    "process",
    "process",
  ]);
  is(await said("plain.cjs"), ["process"], "as does any without the flag");
  const flagged = { callbacks: { parserArgs: ({ source }) => source.command.splice(1, 0, "--expose-gc") } };
  like(
    (await command("--workers -v plain.cjs", flagged)).stdout,
    /^ok 1 - process$/m,
    "or with a flag for Node",
  );
  cmpDeeply(
    await withEnv({ NODE_OPTIONS: "--no-warnings -r ./helper.cjs" }, () =>
      command("--workers -v plain.cjs asks.cjs"),
    ),
    partial({ exitCode: 0, stderr: "Files get processes, not workers, because NODE_OPTIONS has -r.\n" }),
  );
});

await subtest("or fails, and says why", async () => {
  const needs = {
    "called process.chdir": 'process.chdir(".")',
    "set process.umask": "process.umask(0)",
    "set process.title": 'process.title = "x"',
    "sent itself a signal":
      'process.on("SIGWINCH", () => console.log("not ok")); process.kill(process.pid, "SIGWINCH")',
  };
  const files = Object.values(needs).flatMap((code, index) => [
    [`t/${index}.t.cjs`, `${PASS} try { require("p${index}"); } catch {} process.exit(0);`],
    [`node_modules/p${index}.js`, code],
  ]);
  project(Object.fromEntries(files));
  const why = (need) =>
    `It ${need}, which needs a process, not a worker. Put the comment "// proofmark: process" in the file to give it one.`;
  const results = Object.values(await filesOf("--workers --ignore-exit t"));
  is(
    results.map(({ ok, problems }) => [ok, ...problems]),
    Object.keys(needs).map((need) => [false, why(need)]),
  );
});

doneTesting();
