import { format } from "node:util";
import type { Event } from "../core/events.js";
import { isError } from "../text/show-error.js";
import { show } from "../text/show.js";
import { framesFrom, toEvent } from "./library-result.js";
import { ASYNC, type LibraryRun, type LibraryTest } from "./library-run.js";
import { type Extra, readPoint, type TapPoint } from "./node-tap-point.js";

/** The options that are given to node-tap's `Test`. */
export interface TestOptions {
  name: string;
  diagnostic: boolean;
  grep: RegExp[];
  runOnly: boolean;
  cb: (t: Test) => unknown;
}

/** The parts of node-tap's `t` that are used here. */
export interface Test {
  name: string;
  options: object;
  plugins: unknown[];
  queue: unknown[];
  idle: boolean;
  ended: boolean;
  occupied: boolean;
  hookDomain: { destroy(): void };
  applyPlugin(plugin: unknown): Test;
  runMain(done: () => void): void;
  resume(): void;
  end(): void;
  endAll(): void;
  setTimeout(ms: number): void;
  comment: (...parts: unknown[]) => void;
  threw: (error: unknown) => void;
  pass: (name: unknown) => void;
  fail: (name: unknown) => void;
  on(event: "res" | "result", listener: (point: TapPoint) => void): void;
  on(event: "subtestAdd", listener: (child: Test) => void): void;
  on(event: "complete" | "bailout", listener: (reason: unknown) => void): void;
}

const UNFINISHED = `its plan, an assertion or a teardown was still open. To wait for it, ${ASYNC}`;

/** A test with no parent and no pipe: nothing is printed, and the outer run, if it is node-tap's, counts nothing. */
export function nodeTapTest(run: LibraryRun, create: (options: TestOptions) => Test): LibraryTest {
  const tests: Test[] = [];

  function watch(t: Test, send: (event: Event) => void, why: string): void {
    tests.push(t);
    // A subtest's result comes with the subtest's options.
    const children = new Map<Extra, Event[]>();
    const report = (point: TapPoint): void => {
      const events = children.get(point.extra);
      const result = toEvent(run, readPoint(point, events !== undefined));
      send(events ? { ...result, subtest: { name: point.message, events } } : result);
    };
    t.on("res", report);
    t.on("result", report);
    t.on("complete", run.hold(why));
    t.on("complete", () => catchLateResults(run, t));
    t.on("subtestAdd", (child) => {
      const events: Event[] = [];
      children.set(child.options, events);
      const open = `the subtest ${show(child.name)} had not ended. It needs an end() or a plan. If it has one, ${ASYNC}`;
      watch(child, (event) => events.push(event), open);
    });
    t.comment = (...parts) => {
      const say = (): void => send({ type: "diag", message: format(...parts) });
      if (t.occupied) t.queue.push(say);
      else say();
    };
    // Whatever node-tap catches comes here, to be made a failed result.
    t.threw = (error) => run.crash(restore(error));
  }

  return {
    start(callback) {
      let waiting: unknown;
      // With `diagnostic`, a pass has a place too. The outer run's filters must not reach the subtests here.
      const cb = (subject: Test): unknown => (waiting = callback(subject));
      const t = create({ name: "withNodeTap", diagnostic: true, grep: [], runOnly: false, cb });
      watch(t, (event) => run.send(event), UNFINISHED);
      t.on("bailout", (reason) => {
        run.send({ type: "bail", reason: typeof reason === "string" ? reason : "" });
        run.abandon();
      });
      t.resume();
      t.runMain(() => undefined);
      if (!waiting && !t.ended && t.idle) t.end();
    },
    close(crashed) {
      // So that the teardowns run.
      if (crashed) tests[0]?.endAll();
      for (const t of tests) {
        t.setTimeout(0);
        t.hookDomain.destroy();
      }
    },
  };
}

// node-tap drops a result after the end without a word, if the test has failed already.
function catchLateResults(run: LibraryRun, t: Test): void {
  const late = (pass: boolean) =>
    function report(name: unknown): void {
      if (!run.closed) return run.crash(new Error("A result came after t.end(), or beyond t.plan()."));
      const frames = framesFrom(report);
      run.send(toEvent(run, { pass, name, fields: () => [], comparison: undefined, frames }));
    };
  [t.pass, t.fail] = [late(true), late(false)];
}

// node-tap boxes a thrown value that is no object, and tells of a timeout by a bare message.
function restore(caught: unknown): unknown {
  if (isError(caught)) return caught;
  const { error, message, tapCaught } = Object(caught) as Record<string, unknown>;
  if (tapCaught === undefined && message === "timeout!") return new Error("withNodeTap timed out");
  return error ?? caught;
}
