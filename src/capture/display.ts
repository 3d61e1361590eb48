import { useColor } from "../text/color.js";
import { envFlag, envText } from "../platform/env.js";
import { shared } from "../platform/shared.js";
import { refuse } from "../text/usage.js";

const state = shared<{ showSpace?: boolean }>("captureDisplay", () => ({}));

/**
 * Makes mismatch reports escape every character outside 33..126, as TESTTESTERSPACE does.
 *
 * Without it, a report escapes only a difference that lies in white space alone. `TESTTESTERCOLOUR=1`, or
 * else `TESTTESTERCOLOR=1`, colours the diff. If neither is set, `FORCE_COLOR` decides.
 */
export function showSpace(on = true): void {
  if (typeof on !== "boolean") refuse("The argument of showSpace", "a boolean", on);
  state.showSpace = on;
}

export function showsSpace(): boolean {
  return state.showSpace ?? envFlag("TESTTESTERSPACE");
}

export function showsColor(): boolean {
  const setting = ["TESTTESTERCOLOUR", "TESTTESTERCOLOR"].find(envText);
  return setting === undefined ? useColor(false) : envFlag(setting);
}
