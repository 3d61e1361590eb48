import type { Library } from "./library.js";

interface Chain {
  params?: { operator?: unknown };
}

/** should.js. */
export const should: Library = {
  packages: ["should"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["should"],
  pluginReceivers: ["Assertion"],
  isBareChain: (value) => Object.hasOwn(value, "anyOne") && (value as Chain).params?.operator === undefined,
};
