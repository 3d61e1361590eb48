import { commentLines } from "../../tap/write.js";
import { plural } from "../../text/show.js";
import { UsageError } from "../../text/usage.js";
import { type Event, isFailure, resultAt, type ResultEvent, type Site } from "../../core/events.js";
import { failureReport } from "../../core/failure-text.js";
import { runFollowUps } from "../../core/follow-ups.js";
import { Hub } from "../../core/hub.js";
import { currentScope } from "../../core/scope.js";
import { locate } from "../../core/site.js";
import { assertionError } from "./assertion-error.js";
import { refuseToWatch } from "./unwatched.js";
import { throwFailure } from "../../platform/exit.js";

/** Options of a {@link TestScope}. */
export interface TestScopeOptions {
  /** The runner's name, for messages. */
  runner: string;
  /** Tells the runner of an event. */
  write: (event: Event, hub: Hub) => void;
  /** For a test, the scope of its file, which answers for whatever comes after the test's end. */
  outer?: TestScope | undefined;
  /** Called whenever the scope gets something to check at its end. */
  watch?: (() => void) | undefined;
  /** Gives advice if the scope's end may never be seen. It then refuses what has to wait, and throws the rest. */
  unwatched?: (() => string | undefined) | undefined;
  /** How that refusal names the end. */
  end?: string;
}

/** One try of a runner's test, or all of a file that lies outside its tests: a hub, and a check at its end. */
export class TestScope {
  readonly hub: Hub;
  ended = false;
  readonly #options: TestScopeOptions;
  readonly #unended = new Set<TestScope>();
  #strayFailures: ResultEvent[] = [];
  #planAt: Site | undefined;
  #failed = false;
  #ending = false;

  constructor(options: TestScopeOptions) {
    const { runner, outer } = (this.#options = options);
    if (outer) outer.#unended.add(this);
    this.hub = new Hub(
      {
        write: (event) => this.#write(event),
        stop({ bailOut }) {
          if (bailOut !== undefined) return;
          throw new UsageError(`skipAll cannot skip a test under ${runner}. Use the runner's own skip.`);
        },
        failRun: (failure) => this.#failRun(failure),
        watch: () => this.#watch(),
        ignoresPlaceOfPass: true,
      },
      outer?.hub,
      "host",
    );
  }

  /** Ends the scope and returns its failures. What a test left open because it `failed` is not among them. */
  end(failed = false): ResultEvent[] {
    const failures = this.takeFailures(failed);
    this.ended = true;
    this.#failed ||= failed || failures.length > 0;
    const { outer } = this.#options;
    if (outer) {
      outer.#unended.delete(this);
      this.hub.close();
    }
    return failures;
  }

  /** Returns what {@link end} would, and goes on. */
  takeFailures(failed = false): ResultEvent[] {
    this.#ending = true;
    runFollowUps(this.hub, failed);
    this.#ending = false;
    const leftOpen = [...this.hub.takePending().map((pending) => pending()), ...this.#unmetPlan()];
    this.#planAt = undefined;
    // A runner that never told us of a test's end must not turn that test green.
    const inner = [...this.#unended].flatMap((scope) => scope.end(failed));
    return [...this.#strayFailures.splice(0), ...(failed ? [] : leftOpen), ...inner];
  }

  #write(event: Event): void {
    if (event.type === "plan" && event.skipAll === undefined) {
      this.#planAt = siteOfCaller();
      // A `doneTesting` whose count is right is not worth refusing.
      if (event.count !== this.hub.count || this.#options.unwatched?.() === undefined) this.#watch();
    }
    // The test is over, so a follow-up has nobody to throw to.
    if (this.#ending && isFailure(event)) this.#strayFailures.push(event);
    else this.#options.write(event, this.hub);
  }

  #watch(): void {
    const { runner, unwatched, watch, end = `this test end under ${runner}` } = this.#options;
    const advice = unwatched?.();
    if (advice !== undefined) refuseToWatch(advice, end);
    watch?.();
  }

  #failRun(failure: ResultEvent): void {
    const { outer, unwatched } = this.#options;
    if (!this.ended && unwatched?.() === undefined) {
      this.#strayFailures.push(failure);
      return this.#watch();
    }
    if (!outer || !this.ended) throwFailure(assertionError([failure]));
    // The test has been failed once. To fail its file as well would defeat a retry.
    if (this.#failed) process.stderr.write(commentLines(failureReport([failure])));
    else outer.#failRun(failure);
  }

  #unmetPlan(): ResultEvent[] {
    const { planned = 0, count } = this.hub;
    const inTest = this.#options.outer !== undefined;
    if (!this.#planAt || (planned === count && (count > 0 || !inTest))) return [];
    const diag = [
      planned === count
        ? "No check ran before doneTesting()."
        : `You planned ${plural(planned, "check")} but ran ${count}.`,
      ...(inTest ? [] : [`Under ${this.#options.runner}, a plan outside a test counts no check inside one.`]),
    ];
    return [resultAt(this.#planAt, false, "the plan was not met", diag.join("\n"))];
  }
}

/** The line to blame for the event being written, when the event has no place of its own. */
export function siteOfCaller(): Site {
  return currentScope().call?.site() ?? locate(siteOfCaller, 0, undefined);
}
