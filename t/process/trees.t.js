// Which processes are ended with a script, and which are not. Only Linux can find them all.
import { spawn } from "node:child_process";
import { doneTesting, is, runScript, skipAll } from "proofmark";
import { thrownBy } from "../support/throwing.js";
import { isGone } from "../subprocess/support.js";

if (process.platform !== "linux") skipAll("needs /proc and setsid");

const QUIET = ">/dev/null 2>&1";
/** Shell code that starts a sleeper through `prefix`, prints its id, and waits until it has settled. */
const sleeper = (prefix) =>
  `${prefix} sleep 60 ${QUIET} & echo $!; until grep -q '^sleep' /proc/$!/cmdline; do :; done`;

/** Whether the sleeper is gone once the script has ended, and whether a process of ours has lived through it. */
async function after(source, options) {
  const running = runScript(source, { command: ["sh"], ...options });
  await new Promise((resolve) => setTimeout(resolve, 30));
  const bystander = spawn("sleep", ["60"], { stdio: "ignore" });
  const exited = new Promise((resolve) => bystander.on("exit", (_code, signal) => resolve(signal)));
  const { stdout } = await running;
  bystander.kill("SIGHUP");
  return [parseInt(stdout) > 0 && (await isGone(parseInt(stdout))), (await exited) === "SIGHUP"];
}

is(
  await after(`${sleeper("env -i")}; sleep 0.1`),
  [true, true],
  "after an exit, one in the group without our mark",
);
is(await after(`${sleeper("setsid")}; sleep 0.1`), [true, true], "and one with the mark outside the group");

const timeout = { timeoutMs: 500 };
is(
  await after(`(${sleeper("setsid")}); sleep 60`, timeout),
  [true, true],
  "after a timeout, an orphan with the mark",
);
is(await after(`${sleeper("setsid env -i")}; wait`, timeout), [true, true], "a child that has neither");
is(
  await after(`(env -i sh -c "${sleeper("setsid").replaceAll("$", "\\$")}; wait" &); sleep 60`, timeout),
  [true, true],
  "and the child of an orphan that has only the group",
);
is(
  await after(`(trap '' TERM; ${sleeper("setsid env -i")}; trap - TERM; wait)`, timeout),
  [true, true],
  "also if it ignores SIGTERM",
);

const sh = (source, options) => runScript(source, { command: ["sh"], ...options });
is(
  (await sh("trap 'echo bye; exit' TERM; sleep 60 & wait", timeout)).stdout,
  "bye\n",
  "a script gets to say its last words",
);
is((await sh("(sleep 0.1; echo late) &")).stdout, "late\n", "and what holds its pipe may finish");
is(
  await thrownBy(() => sh("(sleep 0.1; yes) &", { maxOutputBytes: 1 })),
  "UsageError: The script wrote too much output: more than 1 bytes (maxOutputBytes).",
  "within the limit",
);

doneTesting();
