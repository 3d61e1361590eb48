import type { FileResult } from "../../file-result.js";
import { Spool } from "../../output/spool.js";
import { problems } from "../problems.js";
import type { Leaf, Mark } from "./leaf.js";
import { UniqueNames } from "./unique-names.js";
import { element, openTag, spellForbidden } from "./xml.js";

const COUNTED_AS = { failure: "failures", error: "errors", skipped: "skipped" } as const;

/** The counts in the start tag of a suite. */
export type Tally = Record<"tests" | "failures" | "errors" | "skipped", number>;

/** The `testcase` elements of one file. */
export class Suite {
  readonly name: string;
  readonly cases = new Spool();
  readonly tally: Tally = { tests: 0, failures: 0, errors: 0, skipped: 0 };
  /** A CI server knows a case by its class and name, and may keep only the first of two. */
  readonly #names = new UniqueNames();

  constructor(name: string) {
    this.name = name;
  }

  add({ path, mark, text, context = "", ms }: Leaf): void {
    this.tally.tests++;
    if (mark) this.tally[COUNTED_AS[mark.kind]]++;
    const child = mark
      ? element(mark.kind, { message: mark.message }, text + context)
      : text && element("system-out", {}, text);
    const start = openTag("testcase", {
      name: this.#names.take(spellForbidden(path.join(" > "))),
      classname: this.name,
      ...(ms !== undefined && { time: seconds(ms) }),
    });
    this.cases.push(`    ${start}${child ? `>\n      ${child}\n    </testcase>` : "/>"}\n`);
  }

  addEnding(result: FileResult): void {
    const { plan, counts } = result.tap;
    // Most producers exit with a status when a result fails. That is no second problem.
    const [message, ...more] = problems(counts.fail > 0 ? { ...result, exitCode: null } : result);
    if (message) this.addWhole({ kind: "error", message }, [message, ...more].join("\n"));
    else if (plan?.skipAll) this.addWhole({ kind: "skipped", message: plan.reason });
  }

  /** Adds a case for what concerns no single result. */
  addWhole(mark: Mark, text = ""): this {
    this.add({ path: ["(as a whole)"], mark, text });
    return this;
  }
}

/** A duration as JUnit writes it. */
export function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}
