import { defineAssertion, runTests } from "proofmark";

/** Passes if `fn` throws a usage error with this message. What it reports meanwhile stays inside. */
export const refuses = defineAssertion((ctx, fn, message, name = `refuses: ${message}`) => {
  let error;
  try {
    runTests(fn);
  } catch (thrown) {
    error = thrown;
  }
  const matches = message instanceof RegExp ? message.test(error?.message) : error?.message === message;
  return ctx.ok(error?.name === "UsageError" && matches, name, () => [`got: ${error ?? "no error"}`]);
});
