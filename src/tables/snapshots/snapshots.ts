import type { Site } from "../../core/events.js";
import type { Findings, TableTest } from "../registering/table-test.js";

/** The messages of one case, to be compared with those that were recorded. */
export interface Recording {
  title: string;
  messages: readonly { negated: boolean; text: string }[];
  /** What the runner gave the test's body. */
  context: unknown;
  site: () => Site;
}

/** Where the messages of a table are kept. */
export interface Snapshots {
  /** Compares the messages, or records them. A runner's own failure is thrown. */
  match(recording: Recording): Findings;
  /** Further tests that the table needs. */
  tests: TableTest[];
}
