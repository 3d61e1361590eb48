/**
 * A value as Perl's `eq` would see it: its text, or the value itself if it has none of its own. An array has
 * none, since `[[1], 2]` and `[1, [2]]` would read the same.
 */
export function textOf(value: unknown): unknown {
  try {
    if (value == null || typeof value === "symbol" || typeof value === "function") return value;
    if (Array.isArray(value)) return value;
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- that text is looked for below
    const text = String(value);
    return typeof value === "object" && text.includes("[object ") ? value : text;
  } catch {
    return value;
  }
}

/** The number that a value stands for, or `undefined`. A string of digits is read exactly, however long. */
export function numberOf(value: unknown): number | bigint | undefined {
  const plain = typeof value === "object" && value !== null ? primitiveOf(value) : value;
  if (typeof plain === "number" || typeof plain === "bigint") return plain;
  if (typeof plain === "boolean") return Number(plain);
  if (typeof plain !== "string" || plain.trim() === "" || Number.isNaN(Number(plain))) return undefined;
  return /^\s*[+-]?\d+\s*$/.test(plain) ? BigInt(plain) : Number(plain);
}

function primitiveOf(value: object): unknown {
  try {
    return value.valueOf();
  } catch {
    return undefined;
  }
}
