import { contextAbove } from "../core/context.js";

/** Writes its parts, joined, as a message that a reader should see. Returns `false`. */
export function diag(...parts: unknown[]): false {
  return contextAbove(diag).diag(...parts);
}

/** Writes its parts, joined, as a message for verbose output only. */
export function note(...parts: unknown[]): void {
  contextAbove(note).note(...parts);
}
