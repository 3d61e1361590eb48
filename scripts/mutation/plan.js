// Stryker numbers the mutants anew in each run. Here they get keys that last, so that a run can take up the last.
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { KEPT, ROOT, digest, readJson } from "./settings.js";
import { slicesOf } from "./slices.js";

/** Writes down the mutants of this run, and the survey in terms of their keys. Returns the tests that failed it. */
export function savePlan(strykerMutants) {
  // A run that was killed leaves its copy behind, so the newest is taken.
  const [surveyFile] = readdirSync(".stryker-tmp")
    .map((name) => join(".stryker-tmp", name, "survey.json"))
    .filter(existsSync)
    .sort((one, other) => statSync(other).mtimeMs - statSync(one).mtimeMs);
  const surveyed = readJson(surveyFile);
  const mutants = withKeys(strykerMutants);
  const tests = surveyed.filter(({ steps }) => steps);
  for (const step of tests.flatMap(({ kept, steps }) => (kept ? [] : steps)))
    step.reached = step.reached.map((id) => mutants[id].key);

  const knownFile = join(KEPT, "surveyed-mutants.json");
  if (!tests.some(({ kept }) => kept))
    writeFileSync(knownFile, JSON.stringify(mutants.map(({ key }) => key)));
  const known = new Set(readJson(knownFile));
  const atLoad = new Set(tests.flatMap(({ steps }) => steps[0].reached));
  for (const mutant of mutants)
    Object.assign(mutant, { atLoad: atLoad.has(mutant.key), isNew: !known.has(mutant.key) });

  writeFileSync(join(KEPT, "survey.json"), JSON.stringify(tests));
  writeFileSync(join(KEPT, "mutants.json"), JSON.stringify(mutants));
  return surveyed.filter(({ failure }) => failure);
}

/** The mutants, by Stryker's numbers, and the slices of the tests. */
export function loadPlan() {
  const slices = readJson(join(KEPT, "survey.json")).flatMap(slicesOf);
  const ids = new Set(slices.map(({ id }) => id));
  return { mutants: readJson(join(KEPT, "mutants.json")), slices, isCurrent: (id) => ids.has(id) };
}

function withKeys(strykerMutants) {
  const [mutants, sources, counts] = [[], new Map(), new Map()];
  for (const { id, fileName, location, replacement } of strykerMutants) {
    const file = relative(ROOT, fileName);
    if (!sources.has(file)) {
      // Stryker has a copy, but only with the mutants in it.
      const text = readFileSync(fileName, "utf8");
      sources.set(file, { lines: text.split("\n"), version: digest(text) });
    }
    const { lines, version } = sources.get(file);
    const { start, end } = location;
    const text = lines[start.line] ?? "";
    const original = text.slice(start.column, end.line === start.line ? end.column : undefined);
    const name = [file, text, start.column, original, replacement].join("\n");
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const key = digest(name + counts.get(name));
    mutants[id] = { id, key, file, version, line: start.line + 1, original, replacement };
  }
  return mutants;
}
