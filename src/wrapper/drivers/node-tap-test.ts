import { format } from "node:util";
import type { Event } from "../../core/events.js";
import type { Callable } from "../../core/site.js";
import type { Frame } from "../../text/frames.js";
import { isError } from "../../text/show-error.js";
import { show } from "../../text/show.js";
import { framesFrom, toEvent } from "./library-result.js";
import { ASYNC, type LibraryRun, type LibraryTest } from "./library-run.js";
import { type Extra, FRAMES, readPoint, type TapPoint } from "./node-tap-point.js";

/** The options that are given to node-tap's `Test`. */
export interface TestOptions {
  name: string;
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
  pass: Assertion;
  fail: Assertion;
  currentAssert: Callable;
  results: unknown;
  on(event: "res" | "result", listener: (point: TapPoint) => void): void;
  on(event: "subtestAdd", listener: (child: Test) => void): void;
  on(event: "complete" | "bailout", listener: (reason: unknown) => void): void;
}

type Assertion = (this: Test, name: unknown, extra?: object) => boolean;

const UNFINISHED = `its plan, an assertion or a teardown was still open. To wait for it, ${ASYNC}`;

/** A test with no parent and no pipe: nothing is printed, and the outer run, if it is node-tap's, counts nothing. */
export function nodeTapTest(run: LibraryRun, create: (options: TestOptions) => Test): LibraryTest {
  const tests: Test[] = [];

  function watch(t: Test, send: (event: Event) => void, why: string): void {
    tests.push(t);
    // A subtest's result comes with the subtest's options, which say nothing of a failure.
    const children = new Map<Extra, { events: Event[]; frames: readonly Frame[] }>();
    const report = (point: TapPoint): void => {
      const child = children.get(point.extra);
      if (!child) return send(toEvent(run, readPoint(point)));
      const result = toEvent(run, { ...readPoint(point), fields: () => [], frames: child.frames });
      send({ ...result, subtest: { name: point.message, events: child.events } });
    };
    t.on("res", report);
    t.on("result", report);
    t.on("complete", run.hold(why));
    watchAssertions(run, t);
    t.on("subtestAdd", function add(child) {
      const events: Event[] = [];
      children.set(child.options, { events, frames: framesFrom(add) });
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
      // The outer run's filters must not reach the subtests here.
      const cb = (subject: Test): unknown => (waiting = callback(subject));
      const t = create({ name: "withNodeTap", grep: [], runOnly: false, cb });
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

// Every assertion ends in t.pass or t.fail, while its caller is still on the stack.
function watchAssertions(run: LibraryRun, t: Test): void {
  for (const method of ["pass", "fail"] as const) {
    const original = t[method];
    t[method] = function assertion(this: Test, first, second) {
      const [name, extra] = typeof first === "object" && first ? [undefined, first] : [first, second];
      // node-tap keeps the first one that it is given, and blames its caller.
      this.currentAssert = assertion;
      // An asynchronous assertion names its place itself.
      const { at, stack } = (extra ?? {}) as Extra;
      const frames = at === undefined && !stack ? framesFrom(this.currentAssert) : undefined;
      const point = { ok: method === "pass", message: name as string, extra: { ...extra, [FRAMES]: frames } };
      if (!this.results) return original.call(this, name, point.extra);
      // After the end, node-tap would drop it without a word if the test has failed already.
      if (run.closed) run.send(toEvent(run, readPoint(point)));
      else run.crash(new Error("A result came after t.end(), or beyond t.plan()."));
      return false;
    };
  }
}

// node-tap boxes a thrown value that is no object, and tells of a timeout by a bare message.
function restore(caught: unknown): unknown {
  if (isError(caught)) return caught;
  const { error, message, tapCaught } = Object(caught) as Record<string, unknown>;
  if (tapCaught === undefined && message === "timeout!") return new Error("withNodeTap timed out");
  return error ?? caught;
}
