import { envText } from "../../platform/env.js";
import { MAX_SEED, newSeed } from "../../platform/random.js";
import { shared } from "../../platform/shared.js";
import { checkCount, refuse, UsageError } from "../../text/usage.js";
import { showCount } from "./params.js";

const settings = shared<{ seed?: number; fresh?: number; limit: number }>("many", () => ({
  limit: 1_000_000,
}));

/**
 * Chooses the seed from which every `most` tool draws its sample. It overrides PROOFMARK_SEED.
 *
 * A seed is a whole number from 0 to 4294967295. A sample depends only on the seed and the lengths of the
 * lists, so a failure replays even when its test runs alone. A timed sample replays in the same order, but a
 * slower machine gets less far. `Math.random` is neither used nor changed.
 */
export function setSeed(seed: number): void {
  settings.seed = toSeed("The seed", seed, seed);
}

/** The seed in force: that of {@link setSeed}, else PROOFMARK_SEED, else one that is drawn once for the run. */
export function getSeed(): number {
  if (settings.seed !== undefined) return settings.seed;
  const text = envText("PROOFMARK_SEED");
  if (text) return toSeed("PROOFMARK_SEED", /^\d+$/.test(text) ? Number(text) : NaN, text);
  return (settings.fresh ??= newSeed());
}

/**
 * Sets how many combinations an `all` or `any` tool may be given, and returns the limit that it replaces.
 *
 * The limit holds for the whole process, and may be `Infinity`.
 */
export function setMaxCombinations(limit: number): number {
  if (limit !== Infinity) checkCount("The limit given to setMaxCombinations", limit, 1);
  const previous = settings.limit;
  settings.limit = limit;
  return previous;
}

/** Refuses a run of every combination that would take too long, and points to `instead`. */
export function checkLimit(tool: string, count: bigint, instead: string): void {
  if (count <= settings.limit) return;
  throw new UsageError(
    `${tool} was given ${showCount(count)} combinations, and the limit is ${showCount(settings.limit)}. ` +
      `Test a sample with ${instead}, or raise the limit with setMaxCombinations.`,
  );
}

function toSeed(subject: string, seed: number, given: unknown): number {
  const valid = Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED;
  return valid ? seed : refuse(subject, `a whole number from 0 to ${MAX_SEED}`, given);
}
