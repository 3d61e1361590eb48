import type { Doubt } from "../symptom.js";
import { replaceAt } from "../values/parts.js";
import type { Edit } from "../values/simpler.js";
import type { Example, Varier } from "../varier.js";

/** A change to a case, and the outcome that would be worth a note. */
export interface Variation {
  kind: Doubt["kind"];
  example: Example;
  edit: Edit;
  /** Left out where the call is made only to compare the two forms. */
  suspect?: "pass" | "fail" | "crash";
  /** Controls: changes that must pass, or must not, for the outcome to be surprising. */
  ifPasses?: Edit[];
  ifFails?: Edit[];
  problem: string;
}

const MOST_OF_A_KIND = 16;

/** The edit that puts another value in the place of the first argument. */
export function subjectBeing(value: unknown): Edit {
  return (args) => replaceAt(args, [0], value);
}

/** Tries each variation, and returns those that had their suspect outcome. */
export async function tryVariations(varier: Varier, variations: readonly Variation[]): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  const tried = new Map<Doubt["kind"], number>();
  const [, negated] = varier.audit.forms;
  for (const variation of variations) {
    const { kind, example, edit, suspect, problem } = variation;
    const count = (tried.get(kind) ?? 0) + 1;
    tried.set(kind, count);
    if (count > MOST_OF_A_KIND && suspect !== "crash") continue;
    const run = await varier.vary(example, edit, { mayLoop: true });
    if (!run) break;
    // Many libraries refuse a missing argument in both forms, each in its own words.
    if (negated && suspect !== "crash" && kind !== "nothing expected")
      await varier.call(run.makeArgs, { form: negated });
    const outcome = varier.failed(run) ? "fail" : run.outcome;
    // Where agreesWith has spoken, the verdict is right or is a finding.
    if (outcome !== suspect || (run.shouldPass !== undefined && suspect !== "crash")) continue;
    if (await controlsHold(varier, variation))
      doubts.push({ kind, run, problem, quote: suspect === "crash" ? run.said : undefined });
  }
  return doubts;
}

async function controlsHold(
  varier: Varier,
  { example, ifPasses = [], ifFails = [] }: Variation,
): Promise<boolean> {
  for (const edit of ifPasses)
    if ((await varier.vary(example, edit, { mayLoop: true }))?.outcome !== "pass") return false;
  for (const edit of ifFails)
    if (((await varier.vary(example, edit, { mayLoop: true }))?.outcome ?? "pass") === "pass") return false;
  return true;
}
