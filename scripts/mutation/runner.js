// Stryker's test runner: tries slices of the tests against a mutant until one fails or the budget is spent.
import { chooseSlices } from "./choose.js";
import { openLedger } from "./ledger.js";
import { loadPlan } from "./plan.js";
import { BUDGET_MS, ONLY } from "./settings.js";
import { trial } from "./trial.js";

/** A run has hung only if, straight after, the slice alone takes less than this share of the time. */
const HANG_RATIO = 1 / 3;

export function createRunner() {
  let plan, ledger;
  return {
    capabilities: () => ({ reloadEnvironment: true }),
    // prepare.js has run the tests.
    dryRun: async () => ({
      status: "complete",
      tests: [{ id: "t", name: "t", status: 0, timeSpentMs: 0 }],
    }),
    async mutantRun({ activeMutant }) {
      plan ??= loadPlan(".");
      (ledger ??= openLedger()).refresh();
      const mutant = plan.mutants[activeMutant.id];
      const kill =
        ledger.killOf(mutant, plan.isCurrent) ??
        (ONLY.test(mutant.file) && (await hunt(mutant, plan, ledger)));
      if (!kill) return { status: "survived", nrOfTests: ledger.ofMutant(mutant.key).length };
      const why = `${kill.slice}: ${kill.why}`;
      if (kill.outcome === "hung") return { status: "timeout", reason: why };
      return { status: "killed", killedBy: ["t"], failureMessage: why, nrOfTests: 1 };
    },
  };
}

async function hunt(mutant, plan, ledger) {
  const { id, key, file, version, line } = mutant;
  const siblings = plan.mutants.filter((other) => other.file === file);
  const passed = ledger.ofMutant(key).filter(({ outcome }) => outcome === "passed");
  let spent = 0;
  for (const slice of chooseSlices(mutant, siblings, plan.slices, ledger)) {
    if (passed.some((entry) => entry.slice === slice.id)) continue;
    // The first is always tried, or a mutant that only Jest reaches would have no chance.
    if (spent > 0 && spent + slice.cpuMs > BUDGET_MS) break;
    spent += slice.cpuMs;
    const { outcome, why } = await trial(slice, { __STRYKER_ACTIVE_MUTANT__: id }, limitsOf(slice));
    if (outcome !== "passed" && !(await isSound(slice, outcome, ledger))) continue;
    const entry = { key, file, version, line, slice: slice.id, outcome, why };
    ledger.record(entry);
    if (outcome !== "passed") return entry;
  }
}

/** Runs the slice without a mutant: after every hang, and after its 1st, 4th, 16th ... kill. */
async function isSound(slice, outcome, ledger) {
  const trials = ledger.ofSlice(slice.id);
  const controls = trials.filter(({ key }) => !key).length;
  const kills = trials.filter(({ key, outcome }) => key && outcome !== "passed").length;
  if (outcome === "failed" && kills + 1 < 4 ** controls) return !ledger.broken.has(slice.id);
  const limits = limitsOf(slice);
  const control = await trial(slice, {}, { ...limits, wallMs: 10 * limits.wallMs });
  ledger.record({ slice: slice.id, outcome: control.outcome, why: control.why });
  return (
    control.outcome === "passed" && (outcome === "failed" || control.wallMs < limits.wallMs * HANG_RATIO)
  );
}

function limitsOf({ cpuMs, wallMs }) {
  return { cpuMs: 1200 + 4 * cpuMs, wallMs: 5000 + 3 * wallMs };
}
