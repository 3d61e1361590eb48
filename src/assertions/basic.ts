import { defineAssertion } from "../core/define-assertion.js";
import { defineCheck } from "./define-check.js";

/** Passes if `value` is truthy. Each of `diag` is a line that is shown on failure. A promise is refused. */
export const ok = defineCheck(
  "ok(value, name?, ...diag)",
  (ctx, value: unknown, name?: string, ...diag: unknown[]): boolean => ctx.ok(value, name, diag),
);

/** Reports a pass. */
export const pass = defineAssertion((ctx, name?: string): boolean => ctx.ok(true, name));

/** Reports a failure. Each of `diag` is a line that explains it. */
export const fail = defineAssertion((ctx, name?: string, ...diag: unknown[]): boolean =>
  ctx.ok(false, name, diag),
);
