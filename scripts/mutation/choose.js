// Orders the slices for a mutant by the chance of a kill for each millisecond. No verdict rests on these guesses.
import { isOwnTest } from "./settings.js";

const START_MS = 10;
const NEAR_LINES = 6;

/** The slices that reach a mutant, best first. `siblings` are the mutants of its file. */
export function chooseSlices(mutant, siblings, slices, ledger) {
  const near = siblings.filter(({ line }) => Math.abs(line - mutant.line) <= NEAR_LINES);
  const unsliceable = slices.filter(({ id }) => ledger.broken.get(id)?.startsWith("not ok"));
  const usable = slices.filter(
    ({ id, file, part }) =>
      !ledger.broken.has(id) && (part !== "whole" || unsliceable.some((slice) => slice.file === file)),
  );
  // A constant is reached by every import, and code that is newer than the survey by nothing that it saw.
  const running = siblings.filter(({ atLoad }) => !atLoad);
  const signs = mutant.atLoad || mutant.isNew ? [...running, ...(running.length ? [] : [mutant])] : [mutant];
  const reaching = usable.filter((slice) => signs.some(({ key }) => slice.reached.has(key)));

  const topic = mutant.file.replace(/.*\/|\.ts$/g, "");
  const history = historyNear(mutant, ledger);
  const rated = reaching.map((slice) => {
    const path = near.map(({ key }) => Number(slice.reached.has(key))).join("");
    const share = path.replaceAll("0", "").length / near.length;
    const isOwn = isOwnTest(mutant.file, slice.file);
    const prior = (isOwn ? 0.3 : 0.04) * (slice.file.includes(topic) ? 3 : 1) * (0.3 + share);
    const { kills, tries } = history.get(withoutDigest(slice.id)) ?? { kills: 0, tries: 0 };
    const isFresh = ledger.ofSlice(slice.id).length < 50 && isOwn;
    const chance = ((isFresh ? 2 : 1) * prior + kills) / (1 + tries);
    return { slice, path: `${slice.file} ${path}`, worth: chance / (ledger.costOf(slice) + START_MS) };
  });

  // A slice that takes the same path as a better one of its file has less to add.
  const seen = new Map();
  for (const one of rated.sort(byWorth)) {
    seen.set(one.path, (seen.get(one.path) ?? 0) + 1);
    one.worth /= seen.get(one.path);
  }
  return rated.sort(byWorth).map(({ slice }) => slice);
}

/** How each slice has fared against the neighbours, and above all against this very mutant. */
function historyNear({ key, file, line }, ledger) {
  const history = new Map();
  for (const entry of ledger.ofFile(file)) {
    const killed = entry.outcome !== "passed";
    const weight =
      entry.key === key && killed ? 100 : (killed ? 1 : 0.3) / (1 + Math.abs(entry.line - line) / 2);
    const name = withoutDigest(entry.slice);
    const { kills, tries } = history.get(name) ?? { kills: 0, tries: 0 };
    history.set(name, { kills: kills + (killed ? weight : 0), tries: tries + weight });
  }
  return history;
}

const withoutDigest = (id) => id.replace(/ \S+ /, " ");
const byWorth = (a, b) => b.worth - a.worth;
