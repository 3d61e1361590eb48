// Vitest's other environments and pools.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, ok } from "proofmark";
import { until } from "../support/project.js";
import { runUnder } from "../support/runners.js";
import { scratchFolder } from "../support/scratch.js";
import { isGone } from "./support.js";

const verdicts = ({ tests }) =>
  Object.fromEntries(Object.entries(tests).map(([name, test]) => [name, test.ok]));

for (const args of [["--environment=happy-dom"], ["--environment=jsdom", "--pool=threads"]]) {
  is(
    verdicts(runUnder("vitest", "t/subprocess/fixtures/hosted.cjs", { args })),
    { "fake timers": true, passes: true, fails: false, "keeps the runner from its child": true },
    args.join(" "),
  );
}

for (const pool of ["threads", "forks"]) {
  const env = { TMPDIR: scratchFolder("vitest"), PID_FILE: join(scratchFolder("pid"), "pid") };
  const run = runUnder("vitest", "t/subprocess/fixtures/vitest-hangs.js", { args: [`--pool=${pool}`], env });
  is(run.tests["times out"].ok, false, `${pool}: a test times out`);
  ok(await isGone(Number(readFileSync(env.PID_FILE, "utf8"))), "its script is ended");
  const left = () => readdirSync(env.TMPDIR).filter((name) => name.startsWith("proofmark"));
  ok(await until(() => left().length === 0), "and its folder goes");
}

doneTesting();
