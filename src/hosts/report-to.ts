import { AsyncLocalStorage } from "node:async_hooks";
import { showPlace } from "../text/frames.js";
import { shared } from "../platform/shared.js";
import { refuse, UsageError } from "../text/usage.js";
import type { Event } from "../core/events.js";
import { failureReport } from "../core/failure-text.js";
import { assertionError } from "./common/assertion-error.js";
import { useHost } from "../core/current-hub.js";
import { asNodeTapTest, isOldNodeTap } from "./node-tap.js";
import type { OuterTest } from "./common/outer-test.js";
import { siteOfCaller, TestScope } from "./common/test-scope.js";
import { asTapeTest } from "./tape.js";
import { processScope } from "./common/process-scope.js";

const { running, spans, outside } = shared("reportTo", () => ({
  running: new AsyncLocalStorage<TestScope>(),
  spans: new WeakMap<object, TestScope>(),
  outside: processScope("tape or node-tap", { write: refuseStray }),
}));

/**
 * Makes the checks of this test, and of its subtests, report through `t`, a test object of tape or node-tap.
 * The runner then prints them as results of its own, in one TAP stream.
 *
 * A failing check then does not throw. `skip` and `todo` become directives, `diag` and `note` become
 * comments, and a `subtest` is one result. `bailOut` is node-tap's own, and throws under tape.
 *
 * A check in a test that forgot this call prints TAP of its own, or throws if another test made the call. Its
 * failure is not lost either way.
 */
export function reportTo(t: object): void {
  const test = asTapeTest(t) ?? asNodeTapTest(t);
  if (!test && isOldNodeTap(t))
    throw new UsageError("reportTo needs node-tap 18 or later, but this `t` is an older version's.");
  if (!test) refuse("The test given to reportTo", "the `t` of tape or node-tap", t);
  running.enterWith(spanOf(test));
  useHost({
    hub() {
      const scope = running.getStore();
      return (scope && !scope.ended ? scope : outside).hub;
    },
  });
}

function spanOf(test: OuterTest): TestScope {
  const known = spans.get(test.identity);
  if (known) return known;
  const scope = new TestScope({
    runner: test.runner,
    outer: outside,
    write: (event) => forward(event, test),
    // Should the test never end, the process answers for it.
    watch: () => outside.hub.sink.watch?.(),
  });
  spans.set(test.identity, scope);
  test.atEnd(() => scope.end());
  test.onSubtest((subtest) => {
    const inner = spanOf(subtest);
    return (run) => running.run(inner, run);
  });
  return scope;
}

function forward(event: Event, test: OuterTest): void {
  if (event.type === "result") test.report(event);
  if ("message" in event) test.comment(event.message);
  if (event.type !== "bail") return;
  if (!test.bail) throw assertionError([event], siteOfCaller());
  test.bail(event.reason);
}

// tape starts a test from the end of the one before, so a forgotten call looks just like a late check.
function refuseStray(event: Event): void {
  const report = failureReport([event]);
  throw new UsageError(
    `The check at ${showPlace(siteOfCaller())} has no running test to report to. ` +
      `Call reportTo(t) first in each test, and end a test only after its checks.${report && `\n${report}`}`,
  );
}
