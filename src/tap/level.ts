import { Document } from "./document.js";
import { excusesFailure, withoutBrace } from "./test-point.js";
import type { TapPlan, TapTest } from "./types.js";

/** A document in its place among the subtests: what it makes of the one below it, when that ends. */
export class Level extends Document {
  /** Whether a line that is not TAP is a problem: `pragma +strict`. */
  strict = false;
  /** Whether a comment or a brace said that this is a subtest. If not, it may be only indented noise. */
  announced = false;
  /** Whether it is a KTAP suite, or inside one. */
  ktap = false;
  /** How many columns its lines are indented by. */
  indent = 0;
  /** A plan that came while a subtest was open. It counts only if no result ever closes that subtest. */
  heldPlan: TapPlan | undefined;

  #last: TapTest | undefined;
  #lastText = "";
  /** While a brace is open: the name and reason that the last result has if the brace is no text. */
  #unbraced: Pick<TapTest, "name" | "reason"> | undefined;

  /** Takes a result, with its line: a brace there may open a buffered subtest. */
  addResult(test: TapTest, text: string): void {
    this.addTest(test);
    this.#last = test;
    this.#lastText = text;
    this.#unbraced = withoutBrace(test, text);
  }

  /** Whether the last result has opened a brace that is not closed yet. */
  get inBraces(): boolean {
    return this.#unbraced !== undefined;
  }

  /** Takes a `{` on a line of its own, which is TAP only below a YAML block: any other is a logged object. */
  openBrace(): boolean {
    if (this.#last?.yaml === undefined || this.inBraces) return false;
    this.#unbraced = { name: this.#last.name, reason: this.#last.reason };
    return true;
  }

  /** Takes the `}`, and gives the result that opened it. Only now is it sure that its `{` was no text. */
  closeBrace(): TapTest {
    const test = Object.assign(this.#last as TapTest, this.#unbraced);
    this.#last = this.#unbraced = undefined;
    return test;
  }

  /** Ends a subtest with the result that sums it up. An `ok` cannot hide what went wrong inside. */
  closeSubtest(subtest: Level, test: TapTest, line: number, text = this.#lastText): void {
    this.heldPlan = undefined;
    subtest.#finish(line);
    test.subtests = subtest.tests;
    // A KTAP suite is skipped when all its tests are, so there a skip excuses nothing.
    const excuses = test.type !== "" && !(subtest.ktap && test.type === "skip") && excusesFailure(text);
    if (!test.ok || excuses) return;
    for (const problem of subtest.problems) this.report(problem.code, problem.line, problem.message);
    if (subtest.firstFailure) {
      const message = `This result says ok, but its subtest fails on line ${subtest.firstFailure.line}.`;
      this.report("subtest-failed", test.line, message);
    }
  }

  /** Ends a subtest that no result sums up. TAP 14 reads it as noise, unless it was announced. */
  abandonSubtest(subtest: Level, line: number): void {
    if (this.heldPlan) this.addPlan(this.heldPlan);
    this.heldPlan = undefined;
    subtest.#finish(line);
    // Without a plan, only its result shows that a KTAP suite came to its end.
    const passed = subtest.ok && (!subtest.ktap || subtest.plan !== undefined);
    if (passed || !(subtest.announced || subtest.ktap || this.strict)) return;
    this.report("subtest-unfinished", line, "A subtest has not passed, and no result sums it up.");
  }

  #finish(line: number): void {
    this.checkCount();
    if (this.plan || this.ktap || this.counts.total === 0 || !(this.announced || this.strict)) return;
    this.report("no-plan", line, "The subtest that ends here has no plan.");
  }
}
