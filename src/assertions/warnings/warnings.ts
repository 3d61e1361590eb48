import type { Eventually } from "../../core/attempt.js";
import { checkCallback } from "../exceptions.js";
import { catchWarnings } from "./catch.js";
import { checkWarnings } from "./compare.js";
import { byPattern, exactly, type ExpectedWarning, toExpectations, type Wording } from "./expected.js";
import { defineCheck } from "../define-check.js";

type WarningTool<Text> = <Returned>(
  fn: () => Returned,
  expected: ExpectedWarning<Text> | readonly ExpectedWarning<Text>[] | undefined,
  name?: string,
) => Eventually<Returned, boolean>;

/**
 * Passes if `fn` gives exactly one warning, with this text. `undefined` means none.
 *
 * A RegExp is a `UsageError`: use `warningLike`.
 */
export const warningIs: WarningTool<string> = warningTool("warningIs", exactly);

/**
 * Passes if `fn` gives exactly these warnings, in this order. `[]` means none.
 *
 * Each of the four warning tools catches the warnings of `fn` and of all that it starts, until it returns or
 * its promise settles. Concurrent calls do not mix, and a nested call keeps its own. Node's own warnings
 * count, such as those of `util.deprecate`, and so does an imported `emitWarning`. If `fn` throws, no result
 * is reported and the error is rethrown. These are printed as usual:
 * - A warning from unrelated code, a worker thread or a child process.
 * - A warning that comes after `fn` has settled, unless an enclosing call is still running and gets it.
 * - A call of a `console.warn` that was saved earlier, or of another `Console`.
 *
 * A report shows the ten warnings around the first fault. It cuts a text at 120 characters, and adds a diff
 * if that text is the one that differs.
 */
export const warningsAre: WarningTool<string> = warningTool("warningsAre", exactly);

/**
 * Passes if `fn` gives exactly one warning, which matches a RegExp or a `/pattern/` string.
 *
 * Any other string is a `UsageError`, and `undefined` means no warning.
 *
 * A pattern that does not match the text is tried on `TEXT at FILE line N.`, where FILE is relative to the
 * working directory. That match counts if it includes the file's extension or the whole of `line N`, or runs
 * from the text into FILE. So `/net\.js/`, `/line 4/` and `/root at src/` name a place. But `/deprecated/`
 * does not match every warning from `deprecated.js`, and `/\d+/` does not match the line number.
 */
export const warningLike: WarningTool<RegExp | string> = warningTool("warningLike", byPattern);

/** Passes if `fn` gives one warning for each of these patterns, in this order. */
export const warningsLike: WarningTool<RegExp | string> = warningTool("warningsLike", byPattern);

function warningTool(tool: string, wording: Wording): WarningTool<unknown> {
  return defineCheck(`${tool}(fn, warnings, name?)`, (ctx, fn, expected, name) => {
    checkCallback(tool, fn);
    const expectations = toExpectations(tool, expected, wording);
    return catchWarnings(
      () => ctx.invoke(fn),
      (warnings) => {
        const { pass, diag } = checkWarnings(warnings, expectations);
        return ctx.ok(pass, name, diag);
      },
    );
  });
}
