// Runs one slice of a test file, and judges it as `prove` would, with none of the code under test.
import { spawnJailed } from "./jail.js";

const FAILED = /^(not ok\b(?!.*# TODO).*|Bail out!.*)\n/m;
/** The shell's code for a process that the kernel has killed for its use of CPU. */
const OUT_OF_CPU = 137;

/** Gives `{ outcome, why, wallMs }`, with the outcome "passed", "failed" or "hung". It stops at the first failure. */
export function trial({ file, skip }, env, { cpuMs, wallMs }) {
  const start = performance.now();
  const child = spawnJailed([file], { ...env, MUTATION_SKIP: skip.join(" ") }, cpuMs);
  const output = { stdout: "", stderr: "" };
  let early;
  const stop = (outcome, why) => {
    early ??= { outcome, why };
    child.kill("SIGKILL");
  };
  const timer = setTimeout(() => stop("hung", `not done after ${wallMs} ms`), wallMs);
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (chunk) => {
      if (output[name].length < 2 ** 24) output[name] += chunk;
      const failure = name === "stdout" && FAILED.exec(chunk);
      if (failure) stop("failed", failure[1].slice(0, 200));
    });
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => {
      clearTimeout(timer);
      resolve({ ...(early ?? judge(code, output)), wallMs: performance.now() - start });
    });
  });
}

/** The outcome of a run that has ended. */
export function judge(code, { stdout, stderr }) {
  const failure = FAILED.exec(stdout);
  if (failure) return { outcome: "failed", why: failure[1].slice(0, 200) };
  if (code === OUT_OF_CPU) return { outcome: "hung", why: "out of CPU time" };
  if (code !== 0) return { outcome: "failed", why: `exit ${code}: ${stderr.slice(0, 300)}` };
  const plans = stdout.match(/(?<=^1\.\.)\d+/gm) ?? [];
  const results = stdout.match(/^(not )?ok\b/gm) ?? [];
  const sound = plans.length === 1 && Number(plans[0]) === results.length;
  return sound ? { outcome: "passed" } : { outcome: "failed", why: "its TAP does not pass" };
}
