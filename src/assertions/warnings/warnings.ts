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

/** Passes if `fn` gives exactly one warning, with this text. `undefined` means none. */
export const warningIs: WarningTool<string> = warningTool("warningIs", exactly);

/** Passes if `fn` gives exactly these warnings, in this order. `[]` means none. */
export const warningsAre: WarningTool<string> = warningTool("warningsAre", exactly);

/** Passes if `fn` gives exactly one warning, which matches a RegExp or a `/pattern/` string. */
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
