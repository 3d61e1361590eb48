import type { TapTest } from "../../../tap/types.js";
import type { Case } from "../cases.js";

const TIMING = /#\s*time=(\d+(?:\.\d+)?)(m?s)\s*\{?\s*$/;

/** The element that a `testcase` holds unless it passed. */
export interface Mark {
  kind: "failure" | "error" | "skipped";
  message: string;
}

/** What becomes one `testcase`. */
export interface Leaf {
  /** The names of the subtests around it, outermost first, and then its own. */
  path: string[];
  /** The name of its result, which may be empty. */
  name?: string;
  mark?: Mark | undefined;
  text: string;
  /** For the first failure in a subtest: what is said about the results that sum it up. */
  context?: string;
  ms?: number | undefined;
}

/** A result as a leaf that stands in no subtest yet. */
export function leafOf(found: Case): Leaf {
  const { test, diag } = found;
  return { path: [nameOf(test)], name: test.name, mark: markOf(test), text: diag, ms: durationOf(found) };
}

/** A result's name, or its number if it has none. */
export function nameOf({ name, number }: TapTest): string {
  return name || `test ${number}`;
}

/** What a directive makes of the result that has it, and a TODO of the failures in its subtest. */
export function directiveMark({ type, reason }: TapTest): Mark {
  return { kind: "skipped", message: type === "skip" ? reason : `TODO ${reason}`.trim() };
}

function markOf(test: TapTest): Mark | undefined {
  const { ok, actualOk, type, number, name } = test;
  if (!ok) return { kind: "failure", message: `not ok ${number}${name && ` - ${name}`}` };
  return type === "skip" || !actualOk ? directiveMark(test) : undefined;
}

function durationOf({ test, text }: Case): number | undefined {
  const ms = (test.yaml as { duration_ms?: unknown } | null | undefined)?.duration_ms;
  if (Number.isFinite(ms)) return ms as number;
  const [, amount, unit] = TIMING.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * (unit === "s" ? 1000 : 1);
}
