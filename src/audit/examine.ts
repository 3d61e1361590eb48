import type { Audit } from "./call.js";
import {
  findAgreesWithCrashes,
  findContradictions,
  findDisagreements,
  tryRandomValues,
} from "./experiments/agreement.js";
import { findBlindness, isDenial } from "./experiments/blind.js";
import { doubtsAmong, findDoubts } from "./experiments/doubts.js";
import { tryGlobalPatterns } from "./experiments/global-pattern.js";
import { reorderLists } from "./experiments/reorder.js";
import { runProbes } from "./probes.js";
import type { Evidence } from "./rule.js";
import { runTrials } from "./trial.js";
import { Varier } from "./varier.js";

/** Makes all the calls of an audit. Those that can prove a fault come first, in case the calls are limited. */
export async function examine(audit: Audit): Promise<Evidence> {
  const { isOn } = audit;
  const trials = await runTrials(audit);
  const contradictions =
    audit.agreesWith && isOn("verdict")
      ? await findContradictions(new Varier(audit, trials), trials)
      : undefined;
  const agreesWith = contradictions?.length === 0 ? audit.agreesWith : undefined;
  const varier = new Varier({ ...audit, agreesWith }, trials);

  const blindness = isOn("blind") ? await findBlindness(varier) : undefined;
  const watchesState = isOn("mutation") || isOn("repeat");
  const reordering = watchesState ? await reorderLists(varier) : { mutating: [], unsteady: [] };
  const movedPatterns = watchesState ? await tryGlobalPatterns(varier) : [];
  const tried = agreesWith ? await tryRandomValues(varier) : [];
  const random = tried.filter(({ shouldPass }) => shouldPass !== undefined);
  // To skip "crash" is how a spec says that empty and awkward values could do harm.
  const probes = isOn("crash") ? await runProbes(varier, trials) : [];
  // agreesWith makes findings of what would be notes.
  if (!agreesWith) varier.allowance.turnToNotes();
  const doubts = isOn("crash") ? await findDoubts(varier, blindness) : [];

  // Values of the cases' own shape make the clearest report, so they come first.
  const reported = new Set([...(blindness?.symptoms ?? []), ...movedPatterns].map(({ run }) => run));
  const unreported = [...new Set([...random, ...varier.runs])].filter((run) => !reported.has(run));
  const disagreements = [...(contradictions ?? []), ...(await findDisagreements(varier, unreported))];
  return {
    ...audit,
    trials,
    probes,
    varied: {
      ...reordering,
      blind: blindness?.symptoms ?? [],
      movedPatterns,
      disagreements,
      crashes: [...(blindness?.crashes ?? []), ...random.filter(({ outcome }) => outcome === "crash")],
      doubts: [
        ...findAgreesWithCrashes(varier, tried),
        ...doubts,
        ...doubtsAmong(varier, isDenial(blindness) ? [] : probes),
      ],
    },
  };
}
