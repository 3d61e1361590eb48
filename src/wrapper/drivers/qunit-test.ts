import { clearTimeout, setTimeout } from "../../platform/clock.js";
import { type Frame, parseFrames } from "../../text/frames.js";
import { framesFrom, showValue, toEvent } from "./library-result.js";
import { ASYNC, type LibraryRun, type LibraryTest } from "./library-run.js";

/** The parts of QUnit that are used here. */
export interface QUnitModule {
  assert: Assert;
  config: { current?: unknown; timeout?: unknown; testTimeout?: number };
}

interface Assert {
  pushResult: unknown;
  timeout(duration: number): void;
}

interface ResultInfo {
  result: unknown;
  message?: unknown;
  actual?: unknown;
  expected?: unknown;
  negative?: boolean;
  source?: unknown;
}

/**
 * The record behind an `assert`, which QUnit's assertions know as `assert.test`. QUnit's own cannot serve: it
 * exists only in the one queue of the process, runs alone, and tells every reporter.
 */
export class QUnitTest implements LibraryTest {
  readonly testName = "withQUnit";
  readonly module = { name: "" };
  readonly testEnvironment = {};
  readonly assert: Assert;
  readonly assertions: { result: boolean; message: unknown }[] = [];
  steps: string[] = [];
  stepsCount = 0;
  expected: number | null = null;
  timeout: number | undefined;
  readonly #run: LibraryRun;
  readonly #config: QUnitModule["config"];
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(run: LibraryRun, { assert, config }: QUnitModule) {
    this.#run = run;
    this.#config = config;
    this.assert = new (assert.constructor as new (test: QUnitTest) => Assert)(this);
    this.assert.timeout = (duration) => {
      // It clears the timer in `config`, which is the outer run's.
      this.#with("timeout", null, () => assert.timeout.call(this.assert, duration));
      this.#restartTimer();
    };
  }

  start(callback: (assert: Assert) => unknown): void {
    // As the current test, it also gets what is said through QUnit.assert.
    if (this.#with("current", this, () => callback(this.assert))) this.#restartTimer();
  }

  close(): void {
    const { steps, expected, assertions } = this;
    const count = assertions.length;
    this.#closed = true;
    clearTimeout(this.#timer);
    if (steps.length > 0) this.pushFailure(`assert.verifySteps() was not called for: ${steps.join(", ")}`);
    if (expected !== null && expected !== count)
      this.pushFailure(`Expected ${expected} assertions, but ${count} were run`);
  }

  pushResult(info: ResultInfo): void {
    // QUnit blames the caller of the assertion that called assert.pushResult.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a place in the stack
    this.#report(info, framesFrom(this.pushResult).slice(2));
  }

  pushFailure(message: unknown, source?: unknown): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a place in the stack
    this.#report({ result: false, message: message ?? "error", source }, framesFrom(this.pushFailure));
  }

  /** What `assert.async(calls)` returns. */
  internalStop(calls = 1): () => void {
    const release = this.#run.hold(
      `it had not called the done() of assert.async(). To wait for it, ${ASYNC}`,
    );
    let left = calls;
    this.#restartTimer();
    return () => {
      if (left <= 0) this.#run.crash(new Error("The done() of assert.async() was called too often."));
      else if (--left === 0) release();
    };
  }

  #report(info: ResultInfo, stack: readonly Frame[]): void {
    const { result, message, actual, expected, negative, source } = info;
    const fields = (): [string, string][] => {
      const said: [string, string][] = [];
      if ("expected" in info) said.push(["expected", (negative ? "NOT " : "") + showValue(expected)]);
      if ("actual" in info) said.push(["actual", showValue(actual)]);
      return said;
    };
    const given = typeof source === "string" ? parseFrames(source) : [];
    const frames = given.length > 0 ? given : stack;
    const comparison = "expected" in info ? { actual, expected } : undefined;
    this.assertions.push({ result: Boolean(result), message });
    this.#run.send(
      toEvent(this.#run, {
        pass: result,
        name: message,
        fields,
        comparison,
        isNegated: Boolean(negative),
        frames,
      }),
    );
  }

  #restartTimer(): void {
    const limit = this.timeout ?? this.#config.testTimeout ?? 0;
    const expire = (): void => this.#run.crash(new Error(`withQUnit timed out after ${limit}ms`));
    clearTimeout(this.#timer);
    if (limit > 0 && !this.#closed) this.#timer = setTimeout(expire, limit);
  }

  #with<Value>(key: "current" | "timeout", value: unknown, fn: () => Value): Value {
    const outer = this.#config[key];
    this.#config[key] = value;
    try {
      return fn();
    } finally {
      this.#config[key] = outer;
    }
  }
}
