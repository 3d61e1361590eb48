import { globals } from "../../../hosts/common/runner.js";
import { vitest } from "../../../libraries/vitest.js";
import { UsageError } from "../../../text/usage.js";
import { type Expect, type Matcher, recordingMatcher } from "./matcher.js";
import type { Recorder, Source } from "./recorder.js";

type Matchers = Record<string, Matcher>;

/** What we use of the `vitest` module. Every `expect.extend` ends in the `extend` that it gives chai. */
export interface VitestExpect {
  chai: { expect: { extend: (expect: Expect, matchers: Matchers) => void } };
  createExpect(): unknown;
}

/** The names of all that has gone through Vitest's `expect.extend`. */
export function extendedNames(): string[] {
  return Object.keys(globals[Symbol.for("asymmetric-matchers-object")] ?? {});
}

/** The custom matchers that Vitest is given from now on. It keeps each in a closure, out of later reach. */
export function vitestMatchers(recorder: Recorder, api: VitestExpect): Source {
  refuseEarlierMatchers();
  const holder = api.chai.expect;
  const { extend } = holder;
  const builtIn = builtInMatchers(api);
  const added = new Map<string, { matcher: Matcher; expect: Expect }>();
  let isTapped = false;

  function register(name: string, matcher: Matcher, expect: Expect): void {
    const isRecorded = isTapped && typeof matcher === "function" && matcher !== builtIn[name];
    const registered = isRecorded ? recordingMatcher(recorder, name, matcher, expect) : matcher;
    Reflect.apply(extend, holder, [expect, { [name]: registered }]);
  }

  function setTapped(value: boolean): void {
    if (isTapped === value) return;
    isTapped = value;
    for (const [name, { matcher, expect }] of added) register(name, matcher, expect);
  }

  holder.extend = (expect, matchers) => {
    for (const [name, matcher] of Object.entries(matchers)) {
      // Each test's own `expect` brings Vitest's matchers again, and the audit is to call the user's.
      if (matcher !== builtIn[name]) added.set(name, { matcher, expect });
      register(name, matcher, expect);
    }
  };
  return { tap: () => setTapped(true), untap: () => setTapped(false) };
}

/** Those that Vitest 4 gives each new `expect`. A user's matcher may have the same name. */
function builtInMatchers(api: VitestExpect): Matchers {
  const holder = api.chai.expect;
  const { extend } = holder;
  const builtIn: Matchers = {};
  holder.extend = (_, matchers) => void Object.assign(builtIn, matchers);
  api.createExpect();
  holder.extend = extend;
  return builtIn;
}

function refuseEarlierMatchers(): void {
  const missed = extendedNames().find((name) => !vitest.extendedMatchers?.includes(name));
  if (missed === undefined) return;
  throw new UsageError(
    `The harvest cannot record ${missed}, which was added before it. Put "proofmark/harvest" first in setupFiles.`,
  );
}
