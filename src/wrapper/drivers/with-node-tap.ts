import type { Eventually } from "../../core/attempt.js";
import type { HubContext } from "../../core/context.js";
import { defineTool } from "../../core/define-assertion.js";
import { checkFunction, refuse } from "../../text/usage.js";
import { LibraryRun } from "./library-run.js";
import { nodeTapTest, type Test, type TestOptions } from "./node-tap-test.js";

/** The type of node-tap's `t`, as the library's own declarations give it. */
export type NodeTapObject<Tap> = unknown extends Tap ? Tap : Tap extends { default: infer Test } ? Test : Tap;

/**
 * Runs `fn` on a real `t` of your copy of node-tap, and reports each of its results. `t` has the plugins of
 * the `tap` given, including those of `applyPlugin`. node-tap prints nothing and leaves the exit code alone.
 * `fn` need not call `t.end()`. What it throws is a crash, and is rethrown after the teardowns. A timeout
 * from `t.setTimeout` and a result beyond the plan are crashes too.
 *
 * - A result's `diag` has the fields of `extra`, such as `found` and `diff`, and its `type` comes from `skip`
 *   and `todo`. Its place is the caller of `t.currentAssert`, or the `at` that it names.
 * - A subtest is one result, with `subtests`. `t.comment` joins the `diag` of the result before it, and
 *   `t.bailout` is a bail-out.
 * - A plan that is unmet at `t.end()` is one more failed result.
 * - An asynchronous assertion, such as `t.rejects`, finds its place without Jest's or Vitest's source maps.
 *   Under those runners, its `line` is a line of the compiled file.
 */
export const withNodeTap = defineTool(
  <Tap extends object, Returned>(
    ctx: HubContext,
    tap: Tap,
    fn: (t: NodeTapObject<Tap>) => Returned,
  ): Eventually<Returned, void> => {
    const { t: model } = Object(tap) as { t?: Test };
    const Test = model && testClass(model);
    if (!Test) refuse("The first argument of withNodeTap", 'the default export of "tap", 18 or later', tap);
    checkFunction("The callback given to withNodeTap", fn);
    const create = (options: TestOptions): Test =>
      model.plugins.reduce<Test>(
        (t, plugin) => (t.plugins.includes(plugin) ? t : t.applyPlugin(plugin)),
        new Test(options),
      );
    const run = new LibraryRun(ctx, fn);
    return run.drive<Returned>(nodeTapTest(run, create), "withNodeTap");
  },
);

type TestClass = new (options: TestOptions) => Test;

// The root test is of a subclass that allows no second instance.
function testClass(link: object | null): TestClass | undefined {
  if (link === null) return undefined;
  if (Object.hasOwn(link, "applyPlugin") && Object.hasOwn(link, "constructor"))
    return link.constructor as TestClass;
  return testClass(Object.getPrototypeOf(link) as object | null);
}
