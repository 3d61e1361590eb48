import { doneTesting, is, runScript, testscriptOk } from "proofmark";
import { refuses, rejects } from "./support.js";

const PASSES = `wantTest("pass"); console.log("ok 1");`;
const FAILS = `for (let n = 1; n <= 3; n++) { wantTest("fail"); console.log("not ok"); }`;
const FOREVER = "setInterval(() => {}, 1000);";
const ending = ({ exitCode, signal, timedOut }) => ({ exitCode, signal, timedOut });

await rejects(
  `${PASSES} process.exit(1);`,
  1,
  "The script exited with 1, not 0 (exitCode).",
  "an exit code without a failure",
);
await rejects(
  `${PASSES} process.exit(254);`,
  1,
  "The script exited with 254, not 0 (exitCode).",
  "Test::More's code without its words",
);
await rejects(
  `${FAILS} process.exit(2);`,
  3,
  "The script exited with 2, not 0 or 1 or 3 (exitCode).",
  "one that the failures do not explain",
);
for (const code of [0, 1, 3])
  await testscriptOk(`${FAILS} process.exit(${code});`, 3, `three failures may exit with ${code}`);
await testscriptOk(`${PASSES} process.exit(7);`, 1, "exitCode declares another", { exitCode: 7 });
await rejects(FAILS, 3, "The script exited with 0, not 1 (exitCode).", "and demands it", { exitCode: 1 });

const CRASHES = [
  [`throw new RangeError("boom\\nmore")`, "RangeError: boom"],
  [`Promise.reject(new Error("late"))`, "Error: late"],
  [`throw { code: 1 }`, "{ code: 1 }"],
];
for (const [crash, cause] of CRASHES) {
  const named = (diag) => diag.startsWith(`The script crashed: ${cause}\ndiff`);
  await rejects(`${FAILS} ${crash}`, 3, named, `a crash after declared failures: ${cause}`);
}
await rejects(
  "null.x",
  1,
  (diag) => String(diag.match(/^\+ +at .*/gm)) === "+     at Object.<anonymous> (script.cjs:1:6)",
  "the stack of a crash shows only the user's frames",
  { lang: "cjs" },
);
await rejects("this is no script", 1, /^The script crashed: SyntaxError/, "a syntax error");
await testscriptOk(
  `${PASSES} process.on("uncaughtException", () => {}); throw 1;`,
  1,
  "an error that the script handles is no crash",
);
await testscriptOk(
  `import { spawnSync } from "node:child_process";
  ${PASSES} spawnSync(process.execPath, ["-e", "console.error('ok'); throw 1"]);`,
  1,
  "nor is that of its own child",
  { command: [process.execPath] },
);

await testscriptOk(
  `import { Worker } from "node:worker_threads";
  ${PASSES} new Worker("throw 1", { eval: true, execArgv: process.execArgv }).on("error", () => {});`,
  1,
  "nor that of its worker",
);

const KILLED = `${PASSES} process.kill(process.pid, "SIGKILL");`;
await rejects(KILLED, 1, "The script was killed by SIGKILL.", "a signal");
is(
  ending(await runScript(KILLED)),
  { exitCode: null, signal: "SIGKILL", timedOut: false },
  "runScript tells of it",
);

const TIMED_OUT = /^The script timed out after 300 ms \(timeoutMs\)\.($|\ndiff)/;
await rejects(PASSES + FOREVER, 1, TIMED_OUT, "a timeout", { timeoutMs: 300 });
const shell = { command: ["sh"], timeoutMs: 1000 };
is(
  ending(await runScript("sleep 60", shell)),
  { exitCode: null, signal: "SIGTERM", timedOut: true },
  "runScript tells of it",
);
is(
  ending(await runScript("trap '' TERM; sleep 60", shell)),
  { exitCode: null, signal: "SIGKILL", timedOut: true },
  "a script cannot ignore it",
);
is(
  ending(await runScript("trap 'exit 0' TERM; sleep 60 & wait", shell)),
  { exitCode: null, signal: null, timedOut: true },
  "nor turn it into a success",
);

const UNSTARTED = [
  [
    { command: ["proofmark-no-such"] },
    `Cannot run "proofmark-no-such": it was not found on the PATH (ENOENT).`,
  ],
  [{ command: ["./no/such"] }, `Cannot run "./no/such": there is no such file (ENOENT).`],
  [
    { command: [import.meta.filename] },
    `Cannot run "${import.meta.filename}": it is not executable (EACCES).`,
  ],
  [
    { command: ["sh"], cwd: import.meta.filename },
    `Cannot run "sh": its working directory, ${import.meta.filename}, is not a folder.`,
  ],
];
for (const [index, [options, message]] of UNSTARTED.entries()) {
  await rejects(PASSES, 1, message, `a script that cannot start, case ${index}`, options);
  await refuses(() => runScript("", options), message);
}

doneTesting();
