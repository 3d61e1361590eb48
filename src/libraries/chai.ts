import type { Library } from "./library.js";

/** chai, with chai-as-promised. */
export const chai: Library = {
  packages: ["chai", "chai-as-promised"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["chai", "chai-as-promised"],
  pluginReceivers: ["Assertion", "Proxy"],
  malformed: [{ message: /^Invalid Chai property/ }],
  chainField: "__flags",
};
