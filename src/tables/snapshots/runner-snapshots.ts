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
      // All are compared before one fails, or Vitest would call the others obsolete.
      const errors = messages.flatMap(({ negated, text }) =>
        errorsOf(own, text, namesFiles ? [fileName(title, negated)] : negated ? ["negated"] : []),
      );
      for (const error of errors) {
        if (isError(error)) error.stack = `${error.name}: ${error.message}\n${site().stack}`;
        throw error;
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

function errorsOf(expect: SnapshotExpect, text: string, hint: string[]): unknown[] {
  const kept = (): unknown[] => expect.getState?.().suppressedErrors ?? [];
  const before = kept().length;
  try {
    expect(text).toMatchSnapshot(...hint);
  } catch (error) {
    return [error];
  }
  // Jest does not throw. It would fail the next test to end, which among concurrent tests may be another.
  return kept().splice(before);
}

function fileName(title: string, negated: boolean): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256").update(title).digest("hex");
  return `${title.replace(/\W+/g, "-").slice(0, 40)}-${hash.slice(0, 8)}${negated ? "-negated" : ""}.txt`;
}
