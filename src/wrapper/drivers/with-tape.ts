import type { Eventually } from "../../core/attempt.js";
import type { HubContext } from "../../core/context.js";
import { defineTool } from "../../core/define-assertion.js";
import { accidentAsCause } from "../../outcome/thrown.js";
import type { Frame } from "../../text/frames.js";
import { errorHeadline, isError } from "../../text/show-error.js";
import { asText, show } from "../../text/show.js";
import { checkFunction, refuse } from "../../text/usage.js";
import { framesFrom, type LibraryResult, showValue, toEvent } from "./library-result.js";
import { ASYNC, LibraryRun, type LibraryTest } from "./library-run.js";

/** The type of tape's `t`, as the library's own declarations give it. Without any, `t` is untyped too. */
export type TapeObject<Tape> = unknown extends Tape
  ? Tape
  : Tape extends { Test: abstract new (...args: never[]) => infer Test }
    ? Test
    : Tape extends (name: string, callback: (t: infer Test) => void) => unknown
      ? Test
      : never;

/**
 * Runs `fn` on a real `t` of your copy of tape, with what you have added to `tape.Test.prototype`, and
 * reports each of its results. tape prints nothing and leaves the exit code alone. `fn` need not call
 * `t.end()`. What it throws is a crash, and is rethrown after the teardowns, as is a timeout from
 * `t.timeoutAfter`.
 *
 * - A result's `diag` has the lines `operator`, `expected` and `actual`, and its `type` comes from `skip` and
 *   `todo`. Its place is the first line outside tape, which is in the extension.
 * - `t.comment` is a loose diagnostic, so it joins the `diag` of the result before it.
 * - A subtest's name becomes a note, and its results follow.
 * - A plan that is unmet at `t.end()` is one more failed result.
 * - tape ends a test when its promise settles, whatever the plan. Return one that settles after the last
 *   result.
 */
export const withTape = defineTool(
  <Tape extends object, Returned>(
    ctx: HubContext,
    tape: Tape,
    fn: (t: TapeObject<Tape>) => Returned,
  ): Eventually<Returned, void> => {
    const { Test } = Object(tape) as Partial<TapeModule>;
    if (typeof Test?.prototype?._assert !== "function")
      refuse("The first argument of withTape", 'the default export of "tape"', tape);
    checkFunction("The callback given to withTape", fn);
    const run = new LibraryRun(ctx, fn);
    return run.drive<Returned>(tapeTest(run, Test), "withTape");
  },
);

interface TapeModule {
  Test: { new (name: string, callback: (t: Test) => unknown): Test; prototype?: { _assert?: unknown } };
}

interface Test {
  name: string;
  calledEnd?: boolean;
  _cb?: (t: Test) => unknown;
  _skip: unknown;
  _plan: number | undefined;
  _pendingAsserts(): number;
  run(): void;
  end(): void;
  teardown(fn: unknown): void;
  on(event: "prerun" | "end", listener: () => void): void;
  on(event: "test", listener: (child: Test) => void): void;
  on(event: "result", listener: (result: TapeResult | string) => void): void;
}

interface TapeResult {
  ok: boolean;
  name: unknown;
  skip: unknown;
  todo: unknown;
  operator?: unknown;
  actual?: unknown;
  expected?: unknown;
  error?: unknown;
  objectPrintDepth?: number;
}

const PLAN_UNMET =
  "its plan was not met. Return a promise that settles when the results are in, or call t.end() to have tape report the shortfall.";

// No harness knows of this test, so nothing is printed and the outer run, if it is tape's, counts nothing.
function tapeTest(run: LibraryRun, Test: TapeModule["Test"]): LibraryTest {
  const open = new Set<Test>();

  function watch(t: Test, why: string): void {
    const release = run.hold(why);
    t.on("prerun", () => open.add(t));
    t.on("end", () => {
      open.delete(t);
      release();
    });
    t.on("result", function report(result) {
      if (typeof result === "string") run.send({ type: "diag", message: result });
      else if (open.has(t) && isTimeout(t, result)) run.crash(new Error(String(result.name)));
      else if (passesOnCrash(result)) run.crash(result.error);
      else run.send(toEvent(run, { ...readResult(result), frames: outsideTape(framesFrom(report)) }));
    });
    t.on("test", watchChild);
    const teardown = t.teardown.bind(t);
    const late = `a teardown had not finished: ${ASYNC}`;
    t.teardown = (fn) => teardown(typeof fn === "function" ? () => run.guard(fn as () => unknown, late) : fn);
  }

  function watchChild(child: Test): void {
    const why = `the subtest ${show(child.name)} had not ended. It needs an end() or a plan. If it has one, ${ASYNC}`;
    const body = child._cb;
    watch(child, why);
    child.on("prerun", () => run.send({ type: "note", message: (child._skip ? "SKIP " : "") + child.name }));
    if (!body) return;
    child._cb = (t) => {
      const waiting = run.crashed ? undefined : run.guard(() => body.call(t, t), why);
      // tape would end it a tick later, which is too late for a synchronous callback.
      if (!waiting && (run.crashed || t._pendingAsserts() === 0)) end(t);
      return waiting;
    };
  }

  return {
    start(callback) {
      let waiting: Promise<void> | undefined;
      const t = new Test("withTape", (subject) => (waiting = callback(subject)));
      watch(t, PLAN_UNMET);
      t.run();
      if (!waiting && (t._plan === undefined || t._pendingAsserts() <= 0)) end(t);
    },
    // After a crash the teardowns still run, since they undo what t.capture and t.intercept did.
    close: () => [...open].reverse().forEach(end),
  };
}

function end(t: Test): void {
  if (!t.calledEnd) t.end();
}

function isTimeout(t: Test, { name }: TapeResult): boolean {
  return typeof name === "string" && name.startsWith(`${t.name} timed out after `);
}

// `t.error` and `t.end` only pass an error on. One of the system may be how an extension learns its verdict.
function passesOnCrash({ operator, error }: TapeResult): boolean {
  return operator === "error" && isError(error) && accidentAsCause(error)?.code === "engine";
}

// By the file that emitted the result, since a linked or renamed copy is not in node_modules/tape.
function outsideTape(frames: readonly Frame[]): readonly Frame[] {
  const emitter = frames.find(({ line }) => line > 0)?.file ?? "";
  return /[\\/]lib[\\/]test\.js$/.test(emitter) ? frames.filter(({ file }) => file !== emitter) : frames;
}

function readResult(result: TapeResult): Omit<LibraryResult, "frames"> {
  const { ok, name, skip, todo, operator, actual, expected, error, objectPrintDepth: depth = 5 } = result;
  const compared = "actual" in result || "expected" in result;
  const fields = (): [string, string][] => {
    const said: [string, string][] = operator === undefined ? [] : [["operator", asText(operator)]];
    if (compared) said.push(["expected", showValue(expected, depth)], ["actual", showValue(actual, depth)]);
    else if (operator === "error") said.push(["error", errorHeadline(error)]);
    return said;
  };
  return { pass: ok, name, skip, todo, fields, comparison: compared ? { actual, expected } : undefined };
}
