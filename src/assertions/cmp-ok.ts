import { checkOperator } from "./operators.js";
import { defineCheck } from "./define-check.js";

/**
 * Passes if `got OPERATOR expected` holds, for an operator that is built in or came from `defineOperator`. Each of
 * `diag` is a line that is shown on failure.
 */
export const cmpOk = defineCheck(
  "cmpOk(got, operator, expected, name?, ...diag)",
  (ctx, got: unknown, operator: string, expected: unknown, name?: string, ...diag: unknown[]): boolean => {
    const check = ctx.invoke(() => checkOperator(got, operator, expected));
    return ctx.ok(check.pass, name, () => [check.diag(), ...diag]);
  },
);
