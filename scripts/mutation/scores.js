// The verdicts so far, for each folder. It reads the ledger, so it also works while a run goes on.
import { openLedger } from "./ledger.js";
import { loadPlan } from "./plan.js";

/** Each mutant with its `verdict`: "killed", "hung", "survived", or "untried" if no test was run against it. */
export function verdicts() {
  const { mutants, isCurrent } = loadPlan();
  const ledger = openLedger();
  ledger.refresh();
  return mutants.map((mutant) => {
    const kill = ledger.killOf(mutant, isCurrent);
    const tries = ledger.ofMutant(mutant.key).filter(({ outcome }) => outcome === "passed").length;
    const verdict = kill ? { failed: "killed", hung: "hung" }[kill.outcome] : tries ? "survived" : "untried";
    const recheck = ledger.ofMutant(mutant.key).find((entry) => entry.recheck)?.outcome;
    return { ...mutant, verdict, tries, recheck };
  });
}

export function printScores() {
  const rows = {};
  const mutants = verdicts();
  for (const { file, verdict } of mutants) {
    for (const name of [file.split("/")[1], "all"]) {
      const row = (rows[name] ??= { mutants: 0, killed: 0, hung: 0, survived: 0, untried: 0 });
      row.mutants++;
      row[verdict]++;
      row.score = Math.floor((1000 * (row.killed + row.hung)) / row.mutants) / 10;
    }
  }
  const { all, ...folders } = rows;
  console.table({ ...folders, all });
  const rechecks = mutants.flatMap(({ recheck }) => recheck ?? []);
  const upheld = rechecks.filter((outcome) => outcome !== "passed");
  console.log(`Of ${rechecks.length} warm kills repeated in a process of their own, ${upheld.length} held.`);
}
