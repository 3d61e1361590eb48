import type { Host } from "../../core/current-hub.js";

/**
 * The host of a runner whose tests fail by throwing. It follows the runner from the moment that it is made,
 * gives each test a scope, and fails that test, or the file, with what the scope's end brings.
 */
export interface Runner extends Host {
  /** Given by a runner that a plain script may load too. Until it has tests, it is not the host. */
  hasTests?: () => boolean;
}

/** The global object, where runners leave their marks. */
export const globals = globalThis as Record<string | symbol, unknown>;
