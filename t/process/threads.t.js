// A worker thread that is terminated runs none of its listeners.
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { doneTesting, is, ok } from "proofmark";
import { until } from "../support/project.js";
import { scratchFolder } from "../support/scratch.js";
import { isGone } from "../subprocess/support.js";

const pids = join(scratchFolder("pids"), "pids");
process.env.TMPDIR = scratchFolder("it's here");

const escapee = process.platform === "linux" ? "setsid sleep 100" : "sleep 100";
const hangs = `mkdir -p "$0.d/a"; chmod 0 "$0.d"; ${escapee} & echo $$ $! > "$1.new"; mv "$1.new" "$1"; wait`;
const worker = new Worker(
  `const { parentPort, workerData } = require("node:worker_threads");
  const { runScript } = require(workerData.proofmark);
  runScript("echo a; echo b > /dev/stderr", { command: ["sh"] }).then(({ stdout, stderr }) => {
    parentPort.postMessage([stdout, stderr]);
    runScript(workerData.hangs, { command: ["sh"], args: [workerData.pids] });
  });`,
  { eval: true, workerData: { hangs, pids, proofmark: join(import.meta.dirname, "../..") } },
);

is(await once(worker, "message"), [["a\n", "b\n"]], "a script runs from a worker");
await until(() => existsSync(pids));
is(readdirSync(process.env.TMPDIR).length, 1, "one that hangs has its folder");
await worker.terminate();
for (const pid of readFileSync(pids, "utf8").trim().split(" "))
  ok(await isGone(pid), "it ends with the thread, as does what it started");
ok(await until(() => readdirSync(process.env.TMPDIR).length === 0), "and its folder goes");

doneTesting();
