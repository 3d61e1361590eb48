import type { Site } from "../../core/events.js";
import { globals } from "../../hosts/common/runner.js";
import { known } from "../../libraries/known.js";
import { isError } from "../../text/show-error.js";
import type { Recording, Snapshots } from "./snapshots.js";

/** What we use of an `expect` that has snapshots. */
interface SnapshotExpect {
  (received: string): { toMatchSnapshot(...hint: string[]): void };
  getState?(): { suppressedErrors?: unknown[] };
}

/** The runner's own snapshots, if the table's `expect` or a global one has any. */
export function runnerSnapshots(given: unknown, test: object): Snapshots | undefined {
  const hidden = known("expectSymbol").map((key) => globals[Symbol.for(key)]);
  const expect = [given, globals.expect, ...hidden].find(hasSnapshots);
  if (!expect) return undefined;
  // Playwright takes a hint for the whole name of a file, and otherwise makes one of the title's letters alone.
  const namesFiles = "step" in test && "info" in test;
  return {
    tests: [],
    match({ title, messages, context, site }: Recording) {
      // Vitest gives each test an `expect` of its own, without which concurrent tests cannot have snapshots.
      const own = (context as { expect?: SnapshotExpect } | undefined)?.expect ?? expect;
      for (const { negated, text } of messages) {
        const hint = namesFiles ? [fileName(title, negated)] : negated ? ["negated"] : [];
        blaming(site, own, () => own(text).toMatchSnapshot(...hint));
      }
      return { problems: [] };
    },
  };
}

function hasSnapshots(expect: unknown): expect is SnapshotExpect {
  try {
    return typeof (expect as SnapshotExpect)("").toMatchSnapshot === "function";
  } catch {
    return false;
  }
}

/** Makes the runner's failure point at the row. Vitest throws it, and Jest keeps it until the test has ended. */
function blaming(site: () => Site, expect: SnapshotExpect, match: () => void): void {
  const kept = (): unknown[] => expect.getState?.().suppressedErrors ?? [];
  const before = kept().length;
  const moved = (error: unknown): unknown =>
    isError(error)
      ? Object.assign(error, { stack: `${error.name}: ${error.message}\n${site().stack}` })
      : error;
  try {
    match();
  } catch (error) {
    throw moved(error);
  }
  kept().slice(before).forEach(moved);
}

function fileName(title: string, negated: boolean): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(title).digest("hex");
  return `${title.replace(/\W+/g, "-").slice(0, 40)}-${hash.slice(0, 8)}${negated ? "-negated" : ""}.txt`;
}
