import type { Hub } from "../hub.js";

/** Where results go that nothing captures. */
export interface Host {
  /** The hub of the run, or of the runner's current test. */
  hub(): Hub;
}

/**
 * The host of a runner whose tests fail by throwing. It follows the runner from the moment that it is made,
 * gives each test a span, and fails that test, or the file, with what the span's end brings.
 */
export type Runner = Host;

/** The global object, where runners leave their marks. */
export const globals = globalThis as Record<string | symbol, unknown>;
