import type { Completion } from "./attempt.js";

const CODE = "ERR_PROOFMARK_STOP";

/** Leaves the callback of a capture or subtest after a skip-all or a bail-out, as a script would exit. */
export function unwind(): never {
  throw Object.assign(new Error("skipAll or bailOut ended this callback. Do not catch this error."), {
    code: CODE,
  });
}

/** Whether a function ended by {@link unwind}. Code that catches errors must let that one go on. */
export function wasUnwound(outcome: Completion): boolean {
  try {
    return outcome.threw && (outcome.error as { code?: unknown }).code === CODE;
  } catch {
    return false;
  }
}
