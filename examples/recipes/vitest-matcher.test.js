// npx vitest run examples/recipes/vitest-matcher.test.js
import { adapt, checkTest } from "proofmark";
import { expect, test } from "vitest";

expect.extend({
  async toResolveEven(promise) {
    const value = await promise;
    const pass = Number.isInteger(value) && value % 2 === 0;
    return { pass, message: () => `resolved to ${this.utils.printReceived(value)}` };
  },
});

const resolvesEven = adapt((n) => expect(Promise.resolve(n)).toResolveEven());

test("toResolveEven passes, fails and says why", async () => {
  await checkTest(() => resolvesEven(2), { ok: true });
  await checkTest(() => resolvesEven(3), { ok: false, diag: "resolved to 3" });
});
