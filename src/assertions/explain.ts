import { contextAbove } from "../core/context.js";
import { envFlag } from "../platform/env.js";
import { asText } from "../text/show.js";

/**
 * Writes its values, joined, as a note, but only under TEST_VERBOSE. An object ends its line.
 *
 * Strings are written as they are, and other values as JavaScript prints them.
 */
export function explain(...values: unknown[]): void {
  if (!envFlag("TEST_VERBOSE")) return;
  const parts = values.map((value) => (typeof value === "object" && value ? `${asText(value)}\n` : value));
  contextAbove(explain).note(...parts);
}
