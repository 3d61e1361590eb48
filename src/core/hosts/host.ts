import type { Hub } from "../hub.js";

/** Where results go that nothing captures. */
export interface Host {
  /** The hub of the run, or of the runner's current test. */
  hub(): Hub;
}
