import { useColor } from "../text/color.js";
import { shared } from "../platform/shared.js";
import { refuse } from "../text/usage.js";

const state = shared<{ on?: boolean }>("outputColor", () => ({}));

/**
 * Turns colour in the reports of `testTest` and `expectOutput` on or off, and returns whether they now use it.
 * NO_COLOR overrides `true`. FORCE_COLOR turns it on unless `false` was given.
 *
 * The part that matches is shown on green and the rest on red, so that trailing spaces are visible.
 */
export function color(on?: boolean): boolean {
  if (on !== undefined)
    state.on = typeof on === "boolean" ? on : refuse("The argument of color", "a boolean", on);
  return state.on !== false && useColor(state.on === true);
}
