import { require } from "./load.js";

// Jest already holds one of the global keys that Vitest's `expect` would define. Given these, it defines none.
globalThis[Symbol.for("matchers-object")] = new WeakMap();
globalThis[Symbol.for("asymmetric-matchers-object")] = Object.create(null);

/** An assertion of @vitest/expect, on the copy of chai that the release brings. */
export function vitestExpect(name) {
  return (alias) => {
    const { chai, JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers } = require(alias);
    for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers]) {
      chai.use(plugin);
    }
    return {
      assert: (value, ...args) => void chai.expect(value)[name](...args),
      negated: (value, ...args) => void chai.expect(value).not[name](...args),
    };
  };
}
