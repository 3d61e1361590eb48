// Trials in warm-process.js, which is replaced when it has had its share or has anything wrong with it.
import { createInterface } from "node:readline";
import { spawnJailed } from "./jail.js";
import { judge } from "./trial.js";

const TRIALS_EACH = 400;
let current;

/**
 * Like `trial`, with `hits` and `cpuMs` too. `choice` has the id of the `mutant`, or of one that is only `counted`.
 * The outcome is "unknown" if the process ended or took too long.
 */
export async function warmTrial({ file, skip }, choice, { wallMs }) {
  const { child } = (current ??= startProcess());
  const timer = setTimeout(() => child.kill("SIGKILL"), wallMs);
  const reply = await new Promise((resolve) => {
    current.answer = resolve;
    child.stdin.write(JSON.stringify({ file, skip, ...choice }));
  });
  clearTimeout(timer);
  if (!reply || reply.last || ++current.trials === TRIALS_EACH) retire();
  if (reply?.runaway) return { outcome: "hung", why: "it was reached a million times" };
  if (!reply || reply.last) return { outcome: "unknown" };
  return { ...judge(reply.code, reply), hits: reply.hits, cpuMs: reply.cpuMs };
}

/** Ends the process. The next trial gets a new one. */
export function retire() {
  current?.child.kill("SIGKILL");
  current = undefined;
}

function startProcess() {
  const child = spawnJailed(["scripts/mutation/warm-process.js"], {}, 3_600_000, "pipe");
  const started = { child, trials: 0 };
  child.on("close", () => {
    if (current === started) current = undefined;
    started.answer();
  });
  child.stdin.on("error", () => undefined);
  child.stderr.resume();
  createInterface(child.stdout).on("line", (line) => {
    if (line.startsWith("@@")) started.answer(JSON.parse(line.slice(2)));
  });
  return started;
}
