import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { doneTesting, is, ok, runScript, testscriptOk } from "proofmark";
import { isGone } from "../subprocess/support.js";

const withChild = (options, then) => `
  import { spawn } from "node:child_process";
  const child = spawn("sleep", ["100"], ${JSON.stringify(options)});
  console.log(child.pid);
  ${then}`;

const TREES = [
  ["a grandchild that holds the pipe", { stdio: "inherit" }],
  ["one that has let go of it", { stdio: "ignore" }],
  // Only Linux can find an orphan outside the process group.
  ...(process.platform === "linux"
    ? [
        ["one in a group of its own", { stdio: "inherit", detached: true }],
        ["a daemon", { stdio: "ignore", detached: true }],
      ]
    : []),
];
await Promise.all(
  TREES.map(async ([name, options]) => {
    const { stdout, exitCode, timedOut } = await runScript(withChild(options, "child.unref();"));
    is(
      [exitCode, timedOut, await isGone(parseInt(stdout))],
      [0, false, true],
      `${name} does not hold us, and is ended`,
    );
  }),
);

const hung = await runScript(
  withChild({ stdio: "inherit", detached: true, env: { PATH: process.env.PATH } }, ""),
  { timeoutMs: 3000 },
);
ok(
  hung.timedOut && parseInt(hung.stdout) > 0 && (await isGone(parseInt(hung.stdout))),
  "a timeout ends the whole tree",
);

await testscriptOk("echo ok; sleep 100 &", 1, "testscriptOk is not held either", {
  command: ["sh"],
  want: [["pass"]],
});

// Each of these runs in a process with a temporary folder of its own, where anything left would show.
// The outer mark is dropped, or the call around it would end the child in any case.
const HANGS = `delete process.env.PROOFMARK_TREE;
  runScript('echo $$ > "$1"; sleep 100', { command: ["sh"], args: ["pid"] });
  while (!fs.existsSync("pid") || fs.statSync("pid").size === 0) await new Promise((go) => setTimeout(go, 10));
  console.log(fs.readFileSync("pid", "utf8"));`;
const PATHS = [
  ["a pass", `await testscriptOk('wantTest("pass"); console.log("ok")', 1)`, 0],
  ["a failure", `await testscriptOk("throw 1", 1)`, 1],
  ["a timeout", `await runScript("for (;;);", { timeoutMs: 50 })`, 0],
  ["a missing interpreter", `await testscriptOk("", 1, "", { command: ["proofmark-no-such"] })`, 1],
  ["a refused fixture", `await runScript("", { files: { a: "", "a/b": "" } })`, 1],
  ["a locked folder", `await runScript("mkdir -p a/b; chmod 0 a", { command: ["sh"], files: {} })`, 0],
  ["process.exit", `${HANGS} process.exit(5)`, 5],
  ["an uncaught error", `${HANGS} throw new Error()`, 1],
  [
    "a signal that the program handles",
    `${HANGS} let heard = 0; process.on("SIGINT", () => heard++ || setTimeout(() => process.exit(heard), 100)); process.kill(process.pid, "SIGINT")`,
    1,
  ],
  ["Ctrl-C", `${HANGS} process.kill(process.pid, "SIGINT")`, "SIGINT"],
];
for (const [name, source, ending] of PATHS) {
  const folder = mkdtempSync(join(tmpdir(), "proofmark-test-"));
  const { stdout, exitCode, signal } = await runScript(
    `import fs from "node:fs"; import { runScript, setHost, testscriptOk } from "proofmark"; setHost("throw"); ${source};`,
    { env: { TMPDIR: folder }, files: {} },
  );
  is([exitCode ?? signal, readdirSync(folder)], [ending, []], `no file is left after ${name}`);
  if (source.startsWith(HANGS)) ok(await isGone(parseInt(stdout)), "and no child");
  rmSync(folder, { recursive: true });
}

doneTesting();
