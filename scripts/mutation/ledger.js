// Every trial so far, in a file that the workers share and later runs take up.
import { appendFileSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { KEPT } from "./settings.js";

/** A trial is `{ slice, outcome, why }` and the mutant's `{ key, file, version, line }`. A control has no mutant. */
export function openLedger() {
  const fd = openSync(join(KEPT, "ledger.jsonl"), "a+");
  const [byMutant, byFile, bySlice, broken] = [new Map(), new Map(), new Map(), new Map()];
  const add = (map, key, entry) => map.get(key)?.push(entry) ?? map.set(key, [entry]);
  const [costs, cold] = [new Map(), new Set()];
  let offset = 0;

  function refresh() {
    const buffer = Buffer.alloc(fstatSync(fd).size - offset);
    readSync(fd, buffer, 0, buffer.length, offset);
    const length = buffer.lastIndexOf("\n") + 1;
    offset += length;
    for (const line of buffer.toString("utf8", 0, length).split("\n").slice(0, -1)) {
      const entry = JSON.parse(line);
      add(bySlice, entry.slice, entry);
      if (entry.outcome === "passed" && entry.cpuMs < (costs.get(entry.slice) ?? Infinity))
        costs.set(entry.slice, entry.cpuMs);
      if (entry.key) [add(byMutant, entry.key, entry), add(byFile, entry.file, entry)];
      else if (entry.outcome === "cold") cold.add(entry.slice);
      else if (entry.outcome !== "passed") broken.set(entry.slice, entry.why);
    }
  }

  return {
    refresh,
    /** The slices that have failed without a mutant, and why. Nothing that they killed counts. */
    broken,
    /** The slices that pass only in a process of their own. */
    cold,
    /** The CPU time of a slice: the least seen in the warm process, or else a guess from the survey. */
    costOf: ({ id, cpuMs, spawns }) => (cold.has(id) ? cpuMs : (costs.get(id) ?? cpuMs / (spawns ? 3 : 12))),
    ofMutant: (key) => byMutant.get(key) ?? [],
    ofFile: (file) => byFile.get(file) ?? [],
    ofSlice: (id) => bySlice.get(id) ?? [],
    record(entry) {
      appendFileSync(fd, `${JSON.stringify(entry)}\n`);
      refresh();
    },
    /** The trial that killed this mutant, unless its source or that test has changed since. */
    killOf({ key, version }, isCurrent) {
      const trials = this.ofMutant(key);
      const isRefuted = (slice) =>
        trials.some((one) => one.recheck && one.slice === slice && one.outcome === "passed");
      const stands = ({ slice }) => isCurrent(slice) && !broken.has(slice) && !isRefuted(slice);
      return trials.find((one) => one.outcome !== "passed" && one.version === version && stands(one));
    },
  };
}
