import { isDeepStrictEqual } from "node:util";
import { defineAssertion } from "../core/define-assertion.js";
import { show } from "../text/show.js";

/** Passes if `got` and `expected` are deeply and strictly equal: `1` is not `"1"`. */
export const is = defineAssertion((ctx, got: unknown, expected: unknown, name?: string): boolean =>
  ctx.ok(isDeepStrictEqual(got, expected), name, () => gotAndExpected(show(got), show(expected)), {
    actual: got,
    expected,
  }),
);

/** Passes if `got` and `unwanted` are not deeply and strictly equal. */
export const isnt = defineAssertion((ctx, got: unknown, unwanted: unknown, name?: string): boolean =>
  ctx.ok(!isDeepStrictEqual(got, unwanted), name, () => gotAndExpected(show(got), "anything else")),
);

function gotAndExpected(got: string, expected: string): string {
  const aligned = (text: string): string => text.replaceAll("\n", `\n${" ".repeat(14)}`);
  return `         got: ${aligned(got)}\n    expected: ${aligned(expected)}`;
}
