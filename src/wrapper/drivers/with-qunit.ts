import type { Eventually } from "../../core/attempt.js";
import type { HubContext } from "../../core/context.js";
import { defineTool } from "../../core/define-assertion.js";
import { checkFunction, refuse } from "../../text/usage.js";
import { LibraryRun } from "./library-run.js";
import { type QUnitModule, QUnitTest } from "./qunit-test.js";

/** The type of QUnit's `assert`, as the library's declarations give it. Without any, it is untyped too. */
export type QUnitObject<QUnit> = unknown extends QUnit
  ? QUnit
  : QUnit extends { assert: infer Assert }
    ? Assert
    : never;

/**
 * Runs `fn` on a real `assert` of your copy of QUnit, with what you have added to `QUnit.assert`, and reports
 * each of its results. QUnit prints nothing and leaves the exit code alone. What `fn` throws is a crash, and
 * is rethrown, as is a timeout from `assert.timeout` or `QUnit.config.testTimeout`.
 *
 * - A result's `diag` has the lines `expected` and `actual`. Its place is the caller of the assertion that
 *   called `pushResult`.
 * - A count that misses `assert.expect`, and an unverified `assert.step`, are each one more failed result.
 * - `assert.test` is a stand-in, because QUnit's own tests can only run in its one queue. So hooks and
 *   `QUnit.log` are not called.
 * - `QUnit.assert` and `QUnit.config.current` refer to this test only until the first `await`. Use the
 *   `assert` that you are given, or `this` in an extension.
 */
export const withQUnit = defineTool(
  <QUnit extends object, Returned>(
    ctx: HubContext,
    qunit: QUnit,
    fn: (assert: QUnitObject<QUnit>) => Returned,
  ): Eventually<Returned, void> => {
    const { assert, config } = Object(qunit) as Partial<QUnitModule>;
    if (typeof assert?.pushResult !== "function" || !config)
      refuse("The first argument of withQUnit", 'the default export of "qunit"', qunit);
    checkFunction("The callback given to withQUnit", fn);
    const run = new LibraryRun(ctx, fn);
    return run.drive<Returned>(new QUnitTest(run, { assert, config }), "withQUnit");
  },
);
