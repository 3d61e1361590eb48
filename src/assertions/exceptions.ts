import { types } from "node:util";
import { attempt, type Eventually, type Completion } from "../core/attempt.js";
import { type Context, context } from "../core/context.js";
import type { Check } from "../text/check.js";
import { showInline } from "../text/show-bounded.js";
import { checkArguments } from "../text/signature.js";
import { checkFunction, refuse } from "../text/usage.js";
import { checkDied, checkLived, type ExpectedError, passOnOwn, throwsCheck } from "./thrown.js";
import { type Pending, whenReady } from "./when-ready.js";
import { defineCheck } from "./define-check.js";

/**
 * Passes if `fn` throws, or its promise rejects. Any error will do, so prefer {@link throwsOk}.
 *
 * `throw undefined` counts too, although no RegExp of `throwsOk` matches it.
 */
export const diesOk = defineCheck(
  "diesOk(fn, name?)",
  <Returned>(ctx: Context, fn: () => Returned, name?: string): Eventually<Returned, boolean> =>
    judge(ctx, "diesOk", fn, checkDied, name),
);

/** Passes if `fn` returns, or its promise fulfils. */
export const livesOk = defineCheck(
  "livesOk(fn, name?)",
  <Returned>(ctx: Context, fn: () => Returned, name?: string): Eventually<Returned, boolean> =>
    judge(ctx, "livesOk", fn, checkLived, name),
);

/**
 * Passes if `fn` throws, or its promise rejects with, what a RegExp, a class or a pattern describes.
 *
 * Proofmark's own errors pass through this tool, `diesOk`, `livesOk` and `dies`: those by which `skipAll`,
 * `bailOut` and `dieOnFail` stop a run, the one by which a failed check fails a runner's test, and a
 * `UsageError`. To expect a `UsageError`, name it: `throwsOk(fn, UsageError)` or
 * `throwsOk(fn, /^UsageError: The plan/)`.
 *
 * `fn` cannot be a class, which always throws when it is called, or a generator function, which never does.
 */
export const throwsOk = defineCheck(
  "throwsOk(fn, expected, name?)",
  <Returned>(
    ctx: Context,
    fn: () => Returned,
    expected: ExpectedError,
    name?: string,
  ): Eventually<Returned, boolean> =>
    judge(
      ctx,
      "throwsOk",
      fn,
      throwsCheck(expected, (callback) => ctx.invoke(callback)),
      name,
    ),
);

/**
 * Returns what `fn` throws or rejects with, or `undefined` if it lives. It reports nothing. A falsy value comes
 * back as the `cause` of an Error, so that a death is always truthy.
 */
export function dies<Returned>(fn: () => Returned): Eventually<Returned, unknown>;
export function dies<Returned>(...args: [fn: () => Returned]): Eventually<Returned, unknown> {
  checkArguments("dies(fn)", args);
  const [fn] = args;
  checkCallback("dies", fn);
  const ctx = context();
  return attempt(
    () => ctx.invoke(fn),
    (outcome): unknown => {
      passOnOwn(outcome);
      if (!outcome.threw) return undefined;
      return (
        outcome.error ||
        new Error(`The callback threw ${showInline(outcome.error)}.`, { cause: outcome.error })
      );
    },
  );
}

/** Refuses what would die, or live, without running any of the code under test. */
export function checkCallback(tool: string, fn: unknown): void {
  const subject = `The callback given to ${tool}`;
  checkFunction(subject, fn);
  const isClass = /^class[\s{]/.test(Function.prototype.toString.call(fn));
  if (isClass || types.isGeneratorFunction(fn))
    refuse(subject, "a function whose body runs when it is called", fn);
}

function judge<Returned>(
  ctx: Context,
  tool: string,
  fn: () => Returned,
  check: (outcome: Completion) => Pending<Check>,
  name: string | undefined,
): Eventually<Returned, boolean> {
  checkCallback(tool, fn);
  return attempt(
    () => ctx.invoke(fn),
    (outcome) => whenReady(check(outcome), ({ pass, diag }) => ctx.ok(pass, name, diag)) as boolean,
  );
}
