import type { Site } from "../../core/events.js";

/** What one test found. It passes if there is no problem. */
export interface Findings {
  problems: string[];
  /** What a reader should see although it passes, as that a record was written. */
  diag?: string | undefined;
  /** The same for verbose output only. */
  note?: string | undefined;
}

/** One test that a table makes, whoever is going to run it. */
export interface TableTest {
  title: string;
  /** The line to blame, if it is not the table's. */
  site?: () => Site;
  /** How long it may need, if that is more than a runner allows by default. */
  timeoutMs?: number | undefined;
  /** `context` is what the runner gave the test's body, if anything. */
  run(context: unknown): Findings | Promise<Findings>;
}
