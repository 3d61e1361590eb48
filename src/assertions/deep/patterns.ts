import { types } from "node:util";
import { attempt } from "../../core/attempt.js";
import { readAnswer } from "../../outcome/returned.js";
import { type Class, isInstance } from "../../text/class.js";
import { isReference, tagOf } from "../../text/kind.js";
import { regexMatches, toRegex } from "../../text/pattern.js";
import { showError } from "../../text/show-error.js";
import { checkArguments, isFromForEach } from "../../text/signature.js";
import { checkFunction, refuse, UsageError } from "../../text/usage.js";
import { checkClass } from "../members.js";
import { mustGoOn } from "../must-go-on.js";
import { type Difference, type Later, placeholder } from "./difference.js";
import { definePattern, matcherOf, type Pattern } from "./pattern.js";
import { compareProperties, keysOf } from "./properties.js";

/** Matches any value. The property that holds it must still exist. */
export function ignore(): Pattern {
  return simple("ignore", [], () => true);
}

/** Matches a string that a RegExp or a `/pattern/` string matches. */
export function re(pattern: RegExp | string): Pattern;
export function re(...args: [pattern: RegExp | string]): Pattern {
  checkArguments("re(pattern)", args);
  const [pattern] = args;
  const regex = toRegex(pattern);
  return simple("re", [regex], (got) => typeof got === "string" && regexMatches(regex, got));
}

/** Matches an instance of a class. */
export function instanceOf(Class: Class): Pattern;
export function instanceOf(...args: [Class: Class]): Pattern {
  checkArguments("instanceOf(Class)", args);
  const [Class] = args;
  checkClass("The class given to instanceOf", Class);
  return simple("instanceOf", [Class], (got) => isInstance(got, Class));
}

/** Matches a number that is no further than `tolerance` from `target`. */
export function closeTo(target: number, tolerance?: number): Pattern;
export function closeTo(...args: [target: number, tolerance?: number]): Pattern {
  checkArguments("closeTo(target, tolerance?)", args);
  if (isFromForEach(args))
    throw new UsageError("closeTo would take each index for a tolerance. Write map((n) => closeTo(n)).");
  const [target, tolerance = 1e-8] = args;
  if (!Number.isFinite(target)) refuse("The target of closeTo", "a finite number", target);
  if (!Number.isFinite(tolerance) || tolerance < 0) {
    refuse("The tolerance of closeTo", "a finite number of at least 0", tolerance);
  }
  // By the bounds, since 1.1 - 1 comes to more than 0.1.
  const near = (got: unknown): boolean =>
    typeof got === "number" && target - tolerance <= got && got <= target + tolerance;
  return simple("closeTo", [target, tolerance], near);
}

/**
 * Matches a value for which `predicate` returns something truthy, and no failed verdict. One that throws or
 * rejects has said no. `description` names it in a report.
 *
 * If `predicate` is asynchronous, await the tool that is given the pattern. Its calls are awaited one at a time,
 * and a check that is still waiting when the run ends is a failure.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- lets a predicate type its parameter
export function satisfies<Value>(predicate: (got: Value) => unknown, description?: string): Pattern {
  checkFunction("The predicate given to satisfies", predicate);
  if (types.isGeneratorFunction(predicate))
    refuse("The predicate given to satisfies", "a function whose body runs when it is called", predicate);
  if (isReference(description)) refuse("The description given to satisfies", "a string", description);
  const shown = description ?? placeholder(predicate.name || String(predicate));
  return definePattern("satisfies", [shown], function* (got, expected, invoke) {
    const answer = attempt(
      (): unknown => invoke(() => predicate(got as Value)),
      (outcome): Difference | undefined => {
        if (!outcome.threw) return differenceBy(outcome.value, { got, expected });
        if (mustGoOn(outcome.error)) throw outcome.error;
        return { got, expected, why: () => `The predicate threw ${showError(outcome.error)}` };
      },
    ) as Difference | undefined | Later;
    return answer && "then" in answer ? yield answer : answer;
  });
}

/**
 * Matches an object of any class that has these properties, own or inherited, whatever else it has.
 *
 * A nested object needs its own `partial`. `partial({})` would check nothing, and is a `UsageError`.
 */
export function partial(properties: object): Pattern;
export function partial(...args: [properties: object]): Pattern {
  checkArguments("partial(properties)", args);
  const [properties] = args;
  const keys = tagOf(properties) === "Object" && !matcherOf(properties) ? keysOf(properties) : [];
  if (keys.length === 0)
    refuse("The argument of partial", "an object with at least one property", properties);
  return definePattern(
    "partial",
    [properties],
    (got, expected) => (isReference(got) ? compareProperties(got, properties, keys) : { got, expected }),
    { properties },
  );
}

/** Matches what at least one of the alternatives matches. */
export function anyOf(...alternatives: unknown[]): Pattern {
  checkSome("anyOf", alternatives);
  return definePattern("anyOf", alternatives, function* (got, self) {
    for (const expected of alternatives) if (!(yield { got, expected })) return undefined;
    return { got, expected: self };
  });
}

/** Matches what every one of the conditions matches. */
export function allOf(...conditions: unknown[]): Pattern {
  checkSome("allOf", conditions);
  return definePattern(
    "allOf",
    conditions,
    function* (got) {
      for (const expected of conditions) {
        const difference = yield { got, expected };
        if (difference) return difference;
      }
      return undefined;
    },
    { conditions },
  );
}

/** Refuses an empty list, with which a pattern would match everything or nothing. */
export function checkSome(name: string, items: readonly unknown[]): void {
  if (items.length === 0) throw new UsageError(`${name}() needs at least one value or pattern.`);
}

function simple(name: string, args: unknown[], test: (got: unknown) => boolean): Pattern {
  return definePattern(name, args, (got, expected) => (test(got) ? undefined : { got, expected }));
}

function differenceBy(answer: unknown, difference: Difference): Difference | undefined {
  // First, since any other look at a chain of chai's hides that it is bare.
  const { pass, diag } = readAnswer(answer);
  if (matcherOf(answer))
    throw new UsageError("The predicate given to satisfies returned a pattern, which is always truthy.");
  return pass ? undefined : { ...difference, ...(diag !== "" && { why: () => diag }) };
}
