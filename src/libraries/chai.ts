import type { Library } from "./library.js";

interface Chain {
  __flags: { ssfi?: unknown };
}

const CHAIN_WORDS = `to be been is that which and has have with at of same but does still also not deep own nested
ordered any all itself`;
const OTHER_WORDS = `constructor assert _obj a an include contain contains includes ok true numeric callable
false null undefined NaN exist exists empty arguments Arguments equal equals eq eql eqls above gt
greaterThan least gte greaterThanOrEqual below lt lessThan most lte lessThanOrEqual within instanceof
instanceOf property ownProperty haveOwnProperty ownPropertyDescriptor haveOwnPropertyDescriptor length
lengthOf match matches string keys key throw throws Throw respondTo respondsTo satisfy satisfies closeTo
approximately members iterable oneOf change changes increase increases decrease decreases by extensible
sealed frozen finite containSubset`;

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
  chainWords: CHAIN_WORDS.split(/\s/),
  ownWords: `${CHAIN_WORDS} ${OTHER_WORDS}`.split(/\s/),
  plumbingFlags: ["object", "negate", "message", "ssfi", "lockSsfi"],
};
