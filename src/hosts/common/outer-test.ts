import type { ResultEvent } from "../../core/events.js";

/** A running test of a runner that prints TAP itself, and to which results are handed instead of thrown. */
export interface OuterTest {
  /** The runner's name, for messages. */
  readonly runner: string;
  /** The same object, however the runner wraps its `t`. */
  readonly identity: object;
  report(result: ResultEvent): void;
  comment(text: string): void;
  /** Ends the whole run. Absent where the runner has no way to. */
  bail?(reason: string): void;
  /** Calls `check` when the test ends, and reports what it returns. */
  atEnd(check: () => ResultEvent[]): void;
  /** Tells of each subtest, and runs it inside the function that it is given back. */
  onSubtest(follow: (subtest: OuterTest) => (run: () => unknown) => unknown): void;
}

/** A result's directive, as tape and node-tap take it. */
export function directiveOf({ directive, reason }: ResultEvent): {
  skip?: string | true;
  todo?: string | true;
} {
  return directive === "" ? {} : { [directive === "todo" ? "todo" : "skip"]: reason || true };
}
