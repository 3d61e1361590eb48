// One slice against one mutant, and the control runs, with no mutant, that a kill must stand up to.
import { trial } from "./trial.js";
import { retire, warmTrial } from "./warm.js";

/** A loop has run away only if the control gets there a hundredth as often. */
const USUAL_HITS = 10_000;
/** A run has hung only if, straight after, the control takes less than this share of the time. */
const HANG_RATIO = 1 / 3;

/** The result of the trial, or nothing if a control has put it in doubt. */
export async function attack(slice, mutant, ledger) {
  const warm = !ledger.cold.has(slice.id) && (await attackWarm(slice, mutant, ledger));
  return warm || attackCold(slice, mutant, ledger);
}

async function attackWarm(slice, mutant, ledger) {
  const result = await warmTrial(slice, { mutant }, { wallMs: 2500 + slice.wallMs });
  const { outcome } = result;
  if (outcome === "passed") return result;
  const wasWarm = ledger.ofSlice(slice.id).some(({ cpuMs }) => cpuMs !== undefined);
  if (outcome === "unknown" && wasWarm) return undefined;

  // Always, because an earlier slice may have left something behind, such as a matcher.
  const control = await warmTrial(slice, { counted: mutant }, limitsOf(slice));
  if (control.outcome === "passed") {
    ledger.record({ slice: slice.id, outcome: "passed", cpuMs: control.cpuMs });
    return outcome === "failed" || (outcome === "hung" && control.hits < USUAL_HITS) ? result : undefined;
  }
  // Either a mutant has spoilt the process, or the slice cannot run twice in one.
  retire();
  for (const turn of [1, 2]) {
    const again = await warmTrial(slice, {}, limitsOf(slice));
    if (again.outcome === "passed") continue;
    ledger.record({ slice: slice.id, outcome: "cold", why: `turn ${turn}: ${again.why}` });
    return retire();
  }
}

/** The same, in a process of its own. */
export async function attackCold(slice, mutant, ledger) {
  const limits = limitsOf(slice);
  const result = await trial(slice, { __STRYKER_ACTIVE_MUTANT__: mutant }, limits);
  const { outcome } = result;
  if (outcome === "passed" || (outcome === "failed" && !needsControl(slice, ledger))) return result;
  const control = await trial(slice, {}, { ...limits, wallMs: 10 * limits.wallMs });
  ledger.record({ slice: slice.id, outcome: control.outcome, why: control.why });
  const isQuick = control.wallMs < limits.wallMs * HANG_RATIO;
  return control.outcome === "passed" && (outcome === "failed" || isQuick) ? result : undefined;
}

/** After a slice's 1st kill, its 4th, its 16th and so on. */
function needsControl({ id }, ledger) {
  const trials = ledger.ofSlice(id);
  const controls = trials.filter(({ key, outcome }) => !key && outcome === "passed").length;
  const kills = trials.filter(({ key, outcome }) => key && outcome !== "passed").length;
  return ledger.broken.has(id) || kills + 1 >= 4 ** controls;
}

function limitsOf({ cpuMs, wallMs }) {
  return { cpuMs: 1200 + 4 * cpuMs, wallMs: 4000 + 2 * wallMs };
}
