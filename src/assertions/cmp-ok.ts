import { checkOperator } from "./operators.js";
import { defineCheck } from "./define-check.js";

/**
 * Passes if `got OPERATOR expected` holds, for an operator that is built in or came from `defineOperator`. Each of
 * `diag` is a line that is shown on failure.
 *
 * - `===` `!==` `==` `!=` `<` `<=` `>` `>=` are JavaScript's, with its coercion.
 * - `&&` `||` `??` `&` `|` `^` `in` are JavaScript's, and the result must be truthy.
 * - `instanceof` also matches a built-in class from another realm, as under Jest.
 * - `eq` `ne` `lt` `le` `gt` `ge` compare both sides as strings.
 * - `=~` and `!~` match `got`, as a string, against a RegExp or a `/pattern/` string. `!~` also fails if the
 *   text matches without its colour codes.
 *
 * The string operators fail for `null`, `undefined` and objects that read `[object Object]`, since any two of
 * those would be `eq`. `<=` and `>=` fail for such objects too. An operator that throws fails the check,
 * which shows the error.
 *
 * Nothing is passed to `eval`. An unknown operator is a `UsageError`, and so is a promise that is compared
 * with anything but a promise.
 */
export const cmpOk = defineCheck(
  "cmpOk(got, operator, expected, name?, ...diag)",
  (ctx, got: unknown, operator: string, expected: unknown, name?: string, ...diag: unknown[]): boolean => {
    const check = ctx.invoke(() => checkOperator(got, operator, expected));
    return ctx.ok(check.pass, name, () => [check.diag(), ...diag]);
  },
);
