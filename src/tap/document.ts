import { plural } from "../text/show.js";
import { LIMITS, REFUSALS } from "./limits.js";
import { NumberSet } from "./number-set.js";
import type { TapCounts, TapPlan, TapProblem, TapProblemCode, TapTest } from "./types.js";

/** The plan and results of the whole stream, or of one subtest, and the rules that they must keep. */
export class Document {
  readonly tests: TapTest[] = [];
  readonly counts: TapCounts = { total: 0, pass: 0, fail: 0, skip: 0, todo: 0 };
  readonly problems: TapProblem[] = [];
  plan: TapPlan | undefined;
  firstFailure: TapTest | undefined;

  readonly #keepTests: boolean;
  readonly #seen = new NumberSet();
  #highest: TapTest | undefined;
  /** A plan that came after results, and so must stay the last. */
  #closingPlan: TapPlan | undefined;

  constructor(keepTests: boolean) {
    this.#keepTests = keepTests;
  }

  get ok(): boolean {
    return this.counts.fail === 0 && this.problems.length === 0;
  }

  addPlan(plan: TapPlan): void {
    if (this.plan) {
      this.report("extra-plan", plan.line, `There is already a plan, on line ${this.plan.line}.`);
      return;
    }
    this.plan = plan;
    if (!this.#highest) return;
    this.#closingPlan = plan;
    this.#checkRange(this.#highest);
  }

  addTest(test: TapTest): void {
    this.#count(test);
    if (this.#keepTests) this.tests.push(test);
    if (!test.ok) this.firstFailure ??= test;
    if (!this.#highest || test.number > this.#highest.number) this.#highest = test;

    if (this.#closingPlan) {
      const message = `The plan must come before all results or after them, but one follows on line ${test.line}.`;
      this.report("misplaced-plan", this.#closingPlan.line, message);
      this.#closingPlan = undefined;
    }
    if (test.number === 0) {
      this.report("number-out-of-range", test.line, "Results are numbered from 1, but this one is number 0.");
    } else if (this.#checkRange(test)) this.#checkUnique(test);
  }

  /** Holds the results against the plan, if there is one. */
  checkCount(): void {
    const { plan, counts } = this;
    if (!plan || plan.count === counts.total) return;
    this.report("wrong-count", plan.line, `Planned ${plural(plan.count, "test")} but ran ${counts.total}.`);
  }

  report(code: TapProblemCode, line: number, message: string): void {
    const { length } = this.problems;
    if (length < LIMITS.problems) this.problems.push({ code, line, message });
    else if (length === LIMITS.problems)
      this.problems.push({ code: "limit", line, message: REFUSALS.problems });
  }

  #count({ type, actualOk }: TapTest): void {
    this.counts.total++;
    if (type === "skip") this.counts.skip++;
    else if (type !== "") this.counts.todo++;
    else if (actualOk) this.counts.pass++;
    else this.counts.fail++;
  }

  #checkUnique({ number, line }: TapTest): void {
    const found = this.#seen.add(number);
    if (found === "full") this.report("limit", line, REFUSALS.scatter);
    if (found === "repeated")
      this.report("duplicate-number", line, `There is already a result with number ${number}.`);
  }

  #checkRange({ number, line }: TapTest): boolean {
    if (!this.plan || number <= this.plan.count) return true;
    this.report("number-out-of-range", line, `Result ${number} is outside the plan 1..${this.plan.count}.`);
    return false;
  }
}
