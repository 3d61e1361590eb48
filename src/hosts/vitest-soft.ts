import { attempt } from "../core/attempt.js";
import { captureSoftError, isCapturing } from "../outcome/reported.js";
import { isReference } from "../text/kind.js";

interface Chain {
  withContext?: (this: Chain, flags: { soft?: unknown }) => unknown;
}

/** What we use of the `vitest` module. */
export interface ChaiOfVitest {
  chai?: { Assertion: { prototype: Chain } };
}

/** Makes `expect.soft` report to the capture that it is in, if any. Vitest would fail the running test at once. */
export function captureSoftAssertions({ chai }: ChaiOfVitest): void {
  const prototype = chai?.Assertion.prototype;
  const withContext = prototype?.withContext;
  if (!prototype || !withContext) return;
  prototype.withContext = function (flags) {
    if (!flags.soft || !isCapturing()) return withContext.call(this, flags);
    return softened(withContext.call(this, { ...flags, soft: false }));
  };
}

// The same chain, but what a step of it throws is a result, and the code goes on.
function softened(link: unknown, owner?: unknown): unknown {
  if (!isReference(link)) return link;
  return new Proxy(link, {
    get: (_, key) =>
      key === "then" || key === "__flags"
        ? (Reflect.get(link, key) as unknown)
        : step(() => Reflect.get(link, key), link),
    apply: (_, _self, args) => step(() => Reflect.apply(link as () => unknown, owner, args)),
  });
}

function step(take: () => unknown, owner?: unknown): unknown {
  return attempt(take, (ending) =>
    ending.threw ? captureSoftError(ending.error) : softened(ending.value, owner),
  );
}
