import { shared } from "../../platform/shared.js";
import { tagOf } from "../../text/kind.js";
import { checkCount, checkKeys, refuse } from "../../text/usage.js";
import { type AuditRule, RULES } from "../finding.js";

/** Options of {@link configureHarvest}. */
export interface HarvestOptions {
  /** Known findings, which do not fail the run: for each assertion's name, the rules that have them. */
  accept?: Readonly<Record<string, readonly AuditRule[]>> | undefined;
  /** The assertions that the harvest must never call, such as one that writes files. */
  leaveOut?: readonly string[] | undefined;
  /** The most calls with arguments of the audit's own, for each assertion in each file. It may be `Infinity`. */
  maxVariedCalls?: number | undefined;
}

interface Settings {
  accept: Map<string, Set<AuditRule>>;
  leaveOut: Set<string>;
  maxVariedCalls: number;
}

/** All that {@link configureHarvest} has been told. */
export const settings = shared<Settings>("harvestSettings", () => ({
  accept: new Map(),
  leaveOut: new Set(),
  maxVariedCalls: 200,
}));

/** Adjusts the harvest, from a set-up file or a test file. What several calls accept or leave out adds up. */
export function configureHarvest(options: HarvestOptions): void {
  checkKeys("The argument of configureHarvest", options, ["accept", "leaveOut", "maxVariedCalls"]);
  const { accept = {}, leaveOut = [], maxVariedCalls = settings.maxVariedCalls } = options;
  checkAccept(accept);
  if (!Array.isArray(leaveOut) || leaveOut.some((name) => typeof name !== "string"))
    refuse('The harvest\'s "leaveOut"', "a list of the names of assertions", leaveOut);
  if (maxVariedCalls !== Infinity) checkCount('The harvest\'s "maxVariedCalls"', maxVariedCalls);

  for (const [name, rules] of Object.entries(accept))
    settings.accept.set(name, new Set([...(settings.accept.get(name) ?? []), ...rules]));
  for (const name of leaveOut as string[]) settings.leaveOut.add(name);
  settings.maxVariedCalls = maxVariedCalls;
}

function checkAccept(accept: unknown): void {
  if (tagOf(accept) !== "Object")
    refuse('The harvest\'s "accept"', 'an object such as { toBeEven: ["crash"] }', accept);
  for (const [name, rules] of Object.entries(accept as object)) {
    if (!Array.isArray(rules)) refuse(`What is accepted for ${name}`, "a list of rules", rules);
    for (const rule of rules as AuditRule[])
      if (!RULES.includes(rule)) refuse(`A rule to accept for ${name}`, `one of ${RULES.join(", ")}`, rule);
  }
}
