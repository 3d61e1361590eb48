import { defineAssertion } from "../core/define-assertion.js";
import { checkOperator } from "./operators.js";

/** Passes if `got OPERATOR expected` holds, for an operator that is built in or came from `defineOperator`. */
export const cmpOk = defineAssertion(
  (ctx, got: unknown, operator: string, expected: unknown, name?: string): boolean => {
    const { pass, diag } = ctx.invoke(() => checkOperator(got, operator, expected));
    return ctx.ok(pass, name, diag);
  },
);
