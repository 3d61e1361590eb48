// Stryker's test runner: tries slices of the tests against a mutant until one fails or the budget is spent.
import { attack, attackCold } from "./attack.js";
import { chooseSlices } from "./choose.js";
import { openLedger } from "./ledger.js";
import { loadPlan } from "./plan.js";
import { BUDGET_MS, isOwnTest, ONLY } from "./settings.js";
import { retire } from "./warm.js";

export function createRunner() {
  let plan, ledger;
  return {
    capabilities: () => ({ reloadEnvironment: true }),
    dispose: async () => retire(),
    // prepare.js has run the tests.
    dryRun: async () => ({
      status: "complete",
      tests: [{ id: "t", name: "t", status: 0, timeSpentMs: 0 }],
    }),
    async mutantRun({ activeMutant }) {
      plan ??= loadPlan();
      (ledger ??= openLedger()).refresh();
      const mutant = plan.mutants[activeMutant.id];
      if (ONLY.test(`${mutant.file} ${mutant.key}`) && !ledger.killOf(mutant, plan.isCurrent))
        await hunt(mutant, plan, ledger);
      await recheck(mutant, plan, ledger);
      const kill = ledger.killOf(mutant, plan.isCurrent);
      if (!kill) return { status: "survived", nrOfTests: ledger.ofMutant(mutant.key).length };
      const why = `${kill.slice}: ${kill.why}`;
      if (kill.outcome === "hung") return { status: "timeout", reason: why };
      return { status: "killed", killedBy: ["t"], failureMessage: why, nrOfTests: 1 };
    },
  };
}

async function hunt(mutant, plan, ledger) {
  const { key, file, version, line } = mutant;
  const siblings = plan.mutants.filter((other) => other.file === file);
  const passed = ledger.ofMutant(key).filter(({ outcome }) => outcome === "passed");
  const spent = { own: 0, other: 0 };
  for (const slice of chooseSlices(mutant, siblings, plan.slices, ledger)) {
    if (passed.some((entry) => entry.slice === slice.id)) continue;
    const kind = isOwnTest(file, slice.file) ? "own" : "other";
    // The first is always tried, or a mutant that only Jest reaches would have no chance.
    if (spent.own + spent.other > 0 && spent[kind] + ledger.costOf(slice) > BUDGET_MS[kind]) continue;
    const result = await attack(slice, mutant.id, ledger);
    spent[kind] += ledger.costOf(slice);
    if (!result) continue;
    const { outcome, why, cpuMs } = result;
    ledger.record({ key, file, version, line, slice: slice.id, outcome, why, cpuMs });
    if (outcome !== "passed") return;
  }
}

/** Repeats one warm kill in 64, chosen by its key, in a process of its own. If it passes there, it was none. */
async function recheck(mutant, plan, ledger) {
  const kill = mutant.key.startsWith("A") && ledger.killOf(mutant, plan.isCurrent);
  if (!kill || kill.cpuMs === undefined || ledger.ofMutant(mutant.key).some((entry) => entry.recheck)) return;
  const result = await attackCold(
    plan.slices.find(({ id }) => id === kill.slice),
    mutant.id,
    ledger,
  );
  if (result) ledger.record({ ...kill, outcome: result.outcome, cpuMs: undefined, recheck: true });
}
