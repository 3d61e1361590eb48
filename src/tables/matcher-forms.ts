import { showExpect } from "../audit/values/show-call.js";
import { isThenable } from "../core/attempt.js";
import type { Form, Tested } from "./cases/table.js";
import type { Matcher } from "./color/matcher-utils.js";
import { withMatcherError } from "./matcher-error.js";

type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** What we use of a runner's `expect`. */
export type RealExpect = Methods & {
  (received: unknown): Methods & { not: Methods };
  extend(matchers: Record<string, Matcher>): unknown;
  not?: Methods;
};

/** The ways in which users call a matcher, all through the real `expect`. */
export function matcherForms(given: RealExpect, name: string, matcher: Matcher, asymmetric: boolean): Tested {
  // For each call, since a table that runs meanwhile may have another matcher of the same name.
  function extended(used = matcher): RealExpect {
    // Playwright returns a new `expect`, and the others change their own.
    const made = given.extend({ [name]: used });
    return typeof made === "function" ? (made as RealExpect) : given;
  }

  const direct = (negated: boolean): Form => ({
    negated,
    fn: (received: unknown, ...rest: unknown[]) =>
      withMatcherError(matcher, (used) =>
        withoutValue(call(maybeNot(extended(used)(received), negated), name, rest)),
      ),
    show: showExpect(`${not(negated)}.${name}`),
  });

  // `equal` is such that the form passes, so that no runner prints a diff that nobody will read.
  const inEquality = (negated: boolean, equal: boolean): Form => ({
    negated,
    fn(received: unknown, ...rest: unknown[]) {
      const expect = extended();
      const sample = call(maybeNot(expect, negated), name, rest);
      return withoutValue(call(maybeNot(expect([received]), !equal), "toEqual", [[sample]]));
    },
    show: ([received = "", ...rest]) =>
      `expect([${received}])${not(!equal)}.toEqual([expect${not(negated)}.${name}(${rest.join(", ")})])`,
  });

  return {
    name,
    isMatcher: true,
    forms: [direct(false), direct(true)],
    asymmetricForms: (passes) =>
      [false, true]
        .filter((negated) => asymmetric && typeof maybeNot(extended(), negated)?.[name] === "function")
        .map((negated) => inEquality(negated, passes !== negated)),
  };
}

// An `expect` says no only by throwing. What it returns, such as Bun's own object, is no verdict.
function withoutValue(returned: unknown): PromiseLike<undefined> | undefined {
  return isThenable(returned) ? returned.then(() => undefined) : undefined;
}

function not(negated: boolean): string {
  return negated ? ".not" : "";
}

function maybeNot(holder: Methods & { not?: Methods }, negated: boolean): Methods | undefined {
  return negated ? holder.not : holder;
}

function call(holder: Methods | undefined, name: string, args: unknown[]): unknown {
  return Reflect.apply(holder?.[name] as () => unknown, holder, args);
}
