import type { TapTest } from "../../tap/types.js";
import { indent } from "../../text/pattern.js";
import type { FileResult } from "../file-result.js";
import { Spool } from "../output/spool.js";
import { LONGEST_DIAG, type Case } from "./cases.js";
import { problems } from "./problems.js";
import { element, openTag } from "./xml.js";

const COUNTED_AS = { failure: "failures", error: "errors", skipped: "skipped" } as const;

/** The counts in the start tag of a suite. */
export type Tally = Record<"tests" | "failures" | "errors" | "skipped", number>;

/** The element that a case holds unless it passed. */
interface Mark {
  kind: keyof typeof COUNTED_AS;
  message: string;
}

/** The `testcase` elements of one file. */
export class Suite {
  readonly name: string;
  readonly cases = new Spool();
  readonly tally = newTally();
  /** The failures inside the subtest that the next top-level result sums up. */
  #inner = "";

  constructor(name: string) {
    this.name = name;
  }

  addResult({ test, depth, diag }: Case): void {
    if (depth === 0) {
      const ms = (test.yaml as { duration_ms?: unknown } | null | undefined)?.duration_ms;
      const time = Number.isFinite(ms) ? { time: seconds(ms as number) } : undefined;
      this.#add(test.name || `test ${test.number}`, markOf(test), (test.ok ? "" : this.#inner) + diag, time);
      this.#inner = "";
    } else if (!test.ok && this.#inner.length < LONGEST_DIAG) {
      this.#inner += `${failureLine(test)}\n${diag && `${indent(diag, "  ")}\n`}`;
    }
  }

  addEnding(result: FileResult): void {
    const { plan, counts } = result.tap;
    // Most producers exit with a status when a result fails. That is no second problem.
    const [message, ...more] = problems(counts.fail > 0 ? { ...result, exitCode: null } : result);
    if (message) this.addWhole({ kind: "error", message }, [message, ...more, this.#inner].join("\n").trim());
    else if (plan?.skipAll) this.addWhole({ kind: "skipped", message: plan.reason });
  }

  /** Adds a case for what concerns no single result. */
  addWhole(mark: Mark, text = ""): this {
    this.#add("(as a whole)", mark, text);
    return this;
  }

  #add(name: string, mark: Mark | undefined, text: string, time?: { time: string }): void {
    this.tally.tests++;
    if (mark) this.tally[COUNTED_AS[mark.kind]]++;
    const child = mark
      ? element(mark.kind, { message: mark.message }, text)
      : text && element("system-out", {}, text);
    const start = openTag("testcase", { name, classname: this.name, ...time });
    this.cases.push(`    ${start}${child ? `>\n      ${child}\n    </testcase>` : "/>"}\n`);
  }
}

/** Counts that are all 0. */
export function newTally(): Tally {
  return { tests: 0, failures: 0, errors: 0, skipped: 0 };
}

/** A duration as JUnit writes it. */
export function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

function markOf(test: TapTest): Mark | undefined {
  if (!test.ok) return { kind: "failure", message: failureLine(test) };
  if (test.type === "skip") return { kind: "skipped", message: test.reason };
  return test.actualOk ? undefined : { kind: "skipped", message: `TODO ${test.reason}`.trim() };
}

function failureLine({ number, name }: TapTest): string {
  return `not ok ${number}${name && ` - ${name}`}`;
}
