import { defineAssertion, runTests, testWrap } from "proofmark";

export { setTimeout as sleep } from "node:timers/promises";

/** The results of a capture, a line each. */
export function brief({ results }) {
  return results.map(({ actualOk, name, type, reason }) =>
    [actualOk ? "ok" : "not ok", name, type && `# ${type}`, reason].filter(Boolean).join(" "),
  );
}

/** Passes if `runTests` throws what `fn` throws, the wrapper calls it a crash, and it reads as `expected`. */
export const crashes = defineAssertion(async (ctx, fn, expected, name) => {
  const thrown = await (async () => runTests(fn))().then(() => "nothing", String);
  const { outcome } = await testWrap(fn)();
  const matches = expected instanceof RegExp ? expected.test(thrown) : thrown === expected;
  return ctx.ok(matches && outcome === "crash", name, [
    `runTests threw ${thrown}`,
    `the outcome is ${outcome}`,
  ]);
});
