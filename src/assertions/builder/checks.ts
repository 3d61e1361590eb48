import type { HubContext } from "../../core/context.js";
import { resultAt } from "../../core/events.js";
import { runInScope } from "../../core/scope.js";
import { gotAndExpected } from "../../text/check.js";
import { checkOperator } from "../operators.js";
import { maybeRegex } from "../../text/pattern.js";
import { asText, show } from "../../text/show.js";
import { checkAwaited } from "../equality.js";
import { like, unlike } from "../like.js";
import type { Bodies, BuilderChecks } from "./types.js";
import { numberOf, textOf } from "./values.js";

/** How the methods that compare are called. */
export const SIGNATURES: Partial<Record<string, string>> = {
  ok: "ok(value, name?, diag?)",
  isEq: "isEq(got, expected, name?)",
  isntEq: "isntEq(got, unwanted, name?)",
  isNum: "isNum(got, expected, name?)",
  isntNum: "isntNum(got, unwanted, name?)",
  like: "like(got, pattern, name?)",
  unlike: "unlike(got, pattern, name?)",
  cmpOk: "cmpOk(got, operator, expected, name?, ...diag)",
};

/** The methods that report. */
export const checks: Bodies<BuilderChecks> = {
  ok: (ctx, value, name, diag) => ctx.ok(value, name, diag),
  isEq: compareTexts(true),
  isntEq: compareTexts(false),
  isNum: compareNumbers(true),
  isntNum: compareNumbers(false),
  like: match(like),
  unlike: match(unlike),
  maybeRegex: (_ctx, pattern) => toRegex(pattern),
  cmpOk(ctx, got, operator, expected, name, ...diag) {
    const check = checkOperator(got, operator, expected);
    return ctx.ok(check.pass, name, () => [check.diag(), ...diag]);
  },
  skip(ctx, why) {
    ctx.skip(why);
    return true;
  },
  todoSkip(ctx, why = "") {
    ctx.report({
      ...resultAt(ctx.call.site(), false, undefined),
      directive: "todo_skip",
      reason: asText(why),
    });
    return true;
  },
  todo: (ctx) => ctx.todo,
  diag: (ctx, ...parts) => ctx.diag(...parts),
  note: (ctx, ...parts) => ctx.note(...parts),
};

type Comparison = Bodies<BuilderChecks>["isEq"];

function compareTexts(wanted: boolean): Comparison {
  return (ctx, got, other, name) => {
    if (!wanted) checkAwaited("isntEq", got, other);
    const [actual, expected] = [textOf(got), textOf(other)];
    const diag = (): string[] => [
      gotAndExpected(show(actual), wanted ? show(expected) : "anything else"),
      ...(wanted && show(actual) === show(expected)
        ? ["    They only look alike. Compare their insides with is()."]
        : []),
    ];
    return ctx.ok((actual === expected) === wanted, name, diag, wanted ? { actual, expected } : undefined);
  };
}

function compareNumbers(wanted: boolean): Comparison {
  return (ctx, got, other, name) => {
    const [actual, expected] = [numberOf(got), numberOf(other)];
    // Perl would take such a value for 0, and let it pass.
    const strays = [got, other].filter((value) => value != null && numberOf(value) === undefined);
    if (strays.length > 0) return ctx.ok(false, name, `    ${show(strays[0])} is not a number`);
    const same = actual === undefined || expected === undefined ? got === other : actual == expected;
    const diag = (): string =>
      gotAndExpected(String(actual ?? got), wanted ? String(expected ?? other) : "anything else");
    return ctx.ok(same === wanted, name, diag, wanted ? { actual: got, expected: other } : undefined);
  };
}

function match(tool: typeof like): Bodies<BuilderChecks>["like"] {
  return (ctx: HubContext, got, pattern, name) => {
    const regex = toRegex(pattern);
    if (!regex) return ctx.ok(false, name, `    ${show(pattern)} doesn't look much like a regex to me.`);
    return runInScope({ ...ctx.scope, call: ctx.call }, () => tool(textOf(got), regex, name));
  };
}

function toRegex(pattern: unknown): RegExp | undefined {
  return maybeRegex(
    typeof pattern === "string" ? pattern.replace(/^m([^\w\s])(.+)\1(\w*)$/s, "/$2/$3") : pattern,
  );
}
