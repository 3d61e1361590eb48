import { type Check, failed, labelled, PASSED } from "../text/check.js";
import { clip } from "../text/diff.js";
import { matchesInAnyColor, regexMatches, toRegex } from "../text/pattern.js";
import { showBounded } from "../text/show-bounded.js";
import { show } from "../text/show.js";
import { defineCheck } from "./define-check.js";

/** Passes if `got` is a string that matches a RegExp or a `/pattern/` string. */
export const like = defineCheck(
  "like(got, pattern, name?)",
  (ctx, got: unknown, pattern: RegExp | string, name?: string): boolean => {
    const { pass, diag } = checkLike(got, pattern);
    return ctx.ok(pass, name, diag);
  },
);

/** Passes if `got` is a string that does not match a RegExp or a `/pattern/` string, with colour or without. */
export const unlike = defineCheck(
  "unlike(got, pattern, name?)",
  (ctx, got: unknown, pattern: RegExp | string, name?: string): boolean => {
    const { pass, diag } = checkLike(got, pattern, false);
    return ctx.ok(pass, name, diag);
  },
);

const LONG = 2000;

/** The check behind {@link like} and, when a match is not `wanted`, {@link unlike}. */
export function checkLike(got: unknown, pattern: unknown, wanted = true): Check {
  const regex = toRegex(pattern);
  const margin = " ".repeat(18);
  // `undefined` matches no pattern, and that must not be enough for `unlike`.
  if (typeof got !== "string")
    return failed(() => `${labelled(margin, showBounded(got))}\n    is not a string`);
  if (wanted ? regexMatches(regex, got) : !matchesInAnyColor(regex, got)) return PASSED;
  const hidden = !wanted && !regexMatches(regex, got);
  const verb = wanted ? "doesn't match" : "matches";
  return failed(() => {
    // Of a long text, the part that matched.
    const shown =
      got.length > LONG || got.split("\n").length > 40 ? excerpt(got, got.search(regex)) : show(got);
    return `${labelled(margin, shown)}\n${verb.padStart(17)} ${clip(String(regex))}${hidden ? " without its colour codes" : ""}`;
  });
}

function excerpt(text: string, focus: number): string {
  return show(clip(text, focus, 400), { breakLength: Infinity });
}
