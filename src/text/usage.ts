import { tagOf } from "./kind.js";
import { showBrief } from "./show.js";

const CODE = "ERR_PROOFMARK_USAGE";

/** Proofmark was called wrongly. It is never read as a failed assertion, so it cannot satisfy `{ ok: false }`. */
export class UsageError extends TypeError {
  override readonly name = "UsageError";
  /** Tells this error apart where `instanceof` cannot: across builds, and under Jest. */
  readonly code = CODE;
}

/** What Proofmark holds against an assertion that it has called. */
export type Complaint = "malformed" | "no-result" | "left-running";

/** A {@link UsageError} about what an assertion did. Its `complaint` says which, so that nothing reads its words. */
export function complain(complaint: Complaint, message: string): UsageError {
  return Object.defineProperty(new UsageError(message), "complaint", { value: complaint });
}

/** Whether this is a {@link UsageError} from any copy of Proofmark. */
export function isUsageError(error: unknown): error is UsageError & { complaint?: Complaint } {
  return (error as { code?: unknown } | null | undefined)?.code === CODE;
}

/** Whether Proofmark threw this to refuse a call or to stop a run, as its code tells. Never throws. */
export function isOwnError(error: unknown): boolean {
  try {
    return /^ERR_PROOFMARK_(USAGE|STOP|DIE)$/.test((error as { code: string }).code);
  } catch {
    return false;
  }
}

/** Throws "`subject` must be `rule`, but got `value`." */
export function refuse(subject: string, rule: string, value: unknown): never {
  throw new UsageError(`${subject} must be ${rule}, but got ${showBrief(value)}.`);
}

/** Refuses anything but a function. */
export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== "function") refuse(subject, "a function", value);
}

/** Refuses anything but a whole number of at least `least`. */
export function checkCount(subject: string, value: unknown, least = 0): void {
  if (!Number.isSafeInteger(value) || (value as number) < least) {
    refuse(subject, `a whole number of at least ${least}`, value);
  }
}

/** Refuses anything but an object whose keys are all known, so that a misspelt key is never ignored. */
export function checkKeys(subject: string, value: unknown, known: readonly string[]): void {
  if (tagOf(value) !== "Object") refuse(subject, "an object", value);
  for (const key of Object.keys(value as object)) {
    if (known.includes(key)) continue;
    throw new UsageError(`${subject} has the unknown key "${key}". Known keys: ${known.join(", ")}.`);
  }
}
