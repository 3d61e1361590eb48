import { types } from "node:util";
import { showExpect } from "../../values/show-call.js";
import type { Caller, Forms, Recorder } from "./recorder.js";

/** A function that was given to `expect.extend`. */
export type Matcher = (this: { isNot?: boolean } | undefined, ...args: unknown[]) => unknown;

type Matchers = Record<string, Caller>;

/** The `expect` of Jest or of Vitest. */
export type Expect = (subject: unknown) => Matchers & { not: Matchers };

/** The matcher, with its calls recorded. It keeps its name and its other properties. */
export function recordingMatcher(
  recorder: Recorder,
  name: string,
  matcher: Matcher,
  expect: Expect,
): Matcher {
  const show = ["", ".not"].map((not) => showExpect(`${not}.${name}`));
  const target = { name, label: name, forms: formsOf(name, expect), show };
  recorder.add(target);
  return new Proxy(matcher, {
    apply(_, context: ThisParameterType<Matcher>, args: unknown[]) {
      const end = recorder.begin(target, args, context?.isNot === true);
      const read = (result: unknown): void => {
        if (typeof result === "object" && result !== null) end(Boolean((result as { pass?: unknown }).pass));
      };
      const result: unknown = Reflect.apply(matcher, context, args);
      // `expect` chains a promise of its own to this one, so no rejection is hidden.
      if (types.isPromise(result)) result.then(read).catch(() => undefined);
      else read(result);
      return result;
    },
  });
}

function formsOf(name: string, expect: Expect): Forms {
  const call = (matchers: Matchers, args: unknown[]): unknown =>
    Reflect.apply(matchers[name] as Caller, matchers, args);
  return {
    assert: (subject, ...rest) => call(expect(subject), rest),
    negated: (subject, ...rest) => call(expect(subject).not, rest),
  };
}
