import type { Context } from "../core/context.js";
import { defineAssertion } from "../core/define-assertion.js";
import { maybeRegex, regexMatches } from "../text/pattern.js";
import { show } from "../text/show.js";
import { refuse } from "../text/usage.js";

/** Passes if `got` is a string that matches a RegExp or a `/pattern/` string. */
export const like = defineAssertion((ctx, got: unknown, pattern: RegExp | string, name?: string): boolean =>
  checkMatch(ctx, got, pattern, true, name),
);

/** Passes if `got` is a string that does not match a RegExp or a `/pattern/` string. */
export const unlike = defineAssertion((ctx, got: unknown, pattern: RegExp | string, name?: string): boolean =>
  checkMatch(ctx, got, pattern, false, name),
);

function checkMatch(
  ctx: Context,
  got: unknown,
  pattern: unknown,
  wanted: boolean,
  name: string | undefined,
): boolean {
  const regex = maybeRegex(pattern) ?? refuse("The pattern", 'a RegExp or a "/pattern/" string', pattern);
  const shown = (): string => `${" ".repeat(18)}${show(got)}`;
  // `undefined` matches no pattern, and that must not be enough for `unlike`.
  if (typeof got !== "string") return ctx.ok(false, name, () => [shown(), "    is not a string"]);
  const verb = wanted ? "doesn't match" : "matches";
  return ctx.ok(regexMatches(regex, got) === wanted, name, () => [
    shown(),
    `${verb.padStart(17)} ${String(regex)}`,
  ]);
}
