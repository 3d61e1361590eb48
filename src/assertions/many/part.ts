import { refuse } from "../../text/usage.js";

/** How much a `most` tool tests: a count, a share (`"1%"`) or a time (`"5s"`), with `" + bounds"` or without. */
export type Part = number | string;

/** A {@link Part} that has been read. */
export interface Budget {
  /** How many combinations to draw. A time has no count. */
  readonly count?: bigint;
  readonly seconds?: number;
  /** Whether every combination of first and last values comes as well. */
  readonly bounds: boolean;
}

const PART = /^(\d+)(?:(?:\.(\d+))? ?(%|s|ms))?( ?\+ ?bounds)?$/;
const RULE = 'more than nothing, and written like 1000, "1%", "5s" or "100 + bounds"';

/** Reads a part of `total` combinations. One that would test nothing is refused. */
export function toBudget(tool: string, part: unknown, total: bigint): Budget {
  if (part === Infinity) return { count: total, bounds: false };
  const text = Number.isInteger(part) ? String(BigInt(part as number)) : part;
  const [, whole, fraction = "", unit, suffix] = (typeof text === "string" && PART.exec(text)) || [];
  const bounds = suffix !== undefined;
  if (whole === undefined || (BigInt(whole + fraction) === 0n && !bounds))
    refuse(`The part given to ${tool}`, RULE, part);

  if (unit === undefined) return { count: BigInt(whole), bounds };
  if (unit !== "%") return { seconds: Number(`${whole}.${fraction}`) / (unit === "s" ? 1 : 1000), bounds };
  // Rounded up, so that a small share of a small product is still a test.
  const scale = 100n * 10n ** BigInt(fraction.length);
  return { count: (total * BigInt(whole + fraction) + scale - 1n) / scale, bounds };
}
