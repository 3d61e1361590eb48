import type { EventEmitter } from "node:events";
import { hasMethods } from "../text/kind.js";
import type { ResultEvent } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import { errorFor } from "./common/assertion-error.js";
import { directiveOf, type OuterTest } from "./common/outer-test.js";

type Run = (fn: (...args: unknown[]) => unknown, self?: unknown, ...args: unknown[]) => unknown;

/** What we use of node-tap's `t`. */
interface NodeTap extends EventEmitter {
  pass(name: string, extra: object): void;
  fail(name: string, extra: object): void;
  comment(text: string): void;
  bailout(reason: string): void;
  threw(error: Error): void;
  onEOF: () => unknown;
  /** The asynchronous resource in which all of the test's code runs. */
  hook: { runInAsyncScope: Run };
}

/** `t` as an outer test, if it is node-tap's. */
export function asNodeTapTest(t: unknown): OuterTest | undefined {
  return hasMethods(t, ["pass", "fail", "comment", "bailout", "threw", "onEOF"])
    ? nodeTapTest(t as NodeTap)
    : undefined;
}

/** Whether this is the `t` of a node-tap that {@link asNodeTapTest} cannot follow. */
export function isOldNodeTap(t: unknown): boolean {
  return hasMethods(t, ["pass", "fail", "bailout", "threw"]);
}

function nodeTapTest(t: NodeTap): OuterTest {
  return {
    runner: "node-tap",
    identity: t.hook,
    report: (result) => report(t, result),
    comment: (text) => t.comment(text),
    bail: (reason) => t.bailout(reason),
    // Not `t.teardown`, which makes the root end as soon as it is idle.
    atEnd(check) {
      const { onEOF } = t;
      t.onEOF = () => {
        // By now the plan is out and no result can follow it, but an error still fails the test.
        const error = errorFor(check());
        if (error) t.threw(error);
        return onEOF();
      };
    },
    onSubtest: (follow) =>
      t.on("subtestAdd", (added: NodeTap) => {
        const subtest = asNodeTapTest(added);
        if (!subtest) return;
        const [within, run] = [follow(subtest), added.hook.runInAsyncScope.bind(added.hook)];
        added.hook.runInAsyncScope = (fn, self, ...args) => run(() => within(() => fn.apply(self, args)));
      }),
  };
}

function report(t: NodeTap, result: ResultEvent): void {
  const name = result.name ?? "";
  if (result.pass || result.directive === "todo_skip") return t.pass(name, directiveOf(result));
  t.fail(name, {
    ...directiveOf(result),
    report: `${failureReport([{ ...result, directive: "" }]).trimStart()}\n`,
    // node-tap takes the place from the first frame.
    stack: result.stack,
    ...("expected" in result && { found: result.actual, wanted: result.expected }),
  });
}
