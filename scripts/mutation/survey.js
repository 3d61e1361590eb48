// Runs each test file once without a mutant, to learn what each of its steps costs and which mutants it reaches.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { SCRATCH } from "./jail.js";
import { KEPT, readJson } from "./settings.js";
import { trial } from "./trial.js";

/** Each test file with its steps. Those that are as they were come from the last run, with `kept` set. */
export async function survey(tests) {
  const file = join(KEPT, "survey.json");
  const last = existsSync(file) ? readJson(file) : [];
  const queue = tests.values();
  const surveyed = [];
  const work = async () => {
    for (const test of queue) {
      const kept = last.find(({ file, digest }) => file === test.file && digest === test.digest);
      surveyed.push(kept ? { ...kept, ...test, kept: true } : { ...test, ...(await stepsOf(test)) });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
  return surveyed;
}

async function stepsOf({ file, digest }) {
  const log = join(SCRATCH, `${digest}.log`);
  const run = await trial({ file, skip: [] }, { MUTATION_LOG: log }, { cpuMs: 300_000, wallMs: 600_000 });
  const text = existsSync(log) ? readFileSync(log, "utf8") : "";
  rmSync(log, { force: true });
  if (run.outcome !== "passed") return { failure: run.why };

  const parts = `load 0 0\n${text}`.split(/^@ /m).map((part) => {
    const [mark, ...reached] = part.split("\n");
    const [id, cpu, wall, childFaults] = mark.split(" ");
    return { id, cpu, wall, childFaults, reached: [...new Set(reached.join(" ").match(/\d+/g))] };
  });
  const steps = parts.map(({ id, cpu, wall, childFaults, reached }, index) => {
    const next = parts[index + 1] ?? { cpu, wall, childFaults };
    const spawns = next.childFaults !== childFaults;
    return { id, cpuMs: Math.round(next.cpu - cpu), wallMs: Math.round(next.wall - wall), spawns, reached };
  });
  return { steps };
}
