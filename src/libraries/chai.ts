import type { Library } from "./library.js";

interface Chain {
  __flags: { ssfi?: unknown };
}

/** chai, with chai-as-promised. */
export const chai: Library = {
  packages: ["chai", "chai-as-promised"],
  failures: [{ name: "AssertionError" }],
  matcherPackages: ["chai", "chai-as-promised"],
  pluginReceivers: ["Assertion", "Proxy"],
  malformed: [{ message: /^Invalid Chai property/ }],
  chainField: "__flags",
  // Each step of a chain puts its own function there.
  isBareChain: (value) =>
    Object.hasOwn(value, "__flags") &&
    (value as Chain).__flags.ssfi === Reflect.get(Object.getPrototypeOf(value) as object, "constructor"),
  chainWords:
    "to be been is that which and has have with at of same but does still also not deep own nested ordered any all itself".split(
      " ",
    ),
  plumbingFlags: ["object", "negate", "message", "ssfi", "lockSsfi"],
};
