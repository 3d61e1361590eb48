import type { Callable } from "../core/site.js";
import { known } from "../libraries/known.js";
import { classNames } from "../text/class.js";
import { isReference } from "../text/kind.js";

const [CHAIN_FIELDS, EXPECTATION_FIELDS] = [known("chainField"), known("expectationField")];
const BARE_TESTS = known("isBareChain");
// `expect(x)`, `expect(x).to.be` or `x.should` at the end of a function. A compiler may have written `(0, chai.expect)(x)`.
const BARE_ENDING = new RegExp(
  String.raw`(\b(expect|must|should)\)?\(([^()]|\([^()]*\))*\)|\.should|\.must)(\s*\.(${known("chainWords").join("|")}))*[\s;}]*$`,
);

/** Whether this is a chain of assertions such as chai's, which fails only by throwing or rejecting. */
export function isChain(value: unknown): boolean {
  const hasField = isReference(value) && CHAIN_FIELDS.some((field) => Object.hasOwn(value, field));
  return hasField && classNames(value).length > 1;
}

/** Whether this is what an `expect` like Jest's returns, which no matcher does. */
export function isExpectation(value: object): boolean {
  return EXPECTATION_FIELDS.some((field) => Object.hasOwn(value, field));
}

/** Whether a value shows that nothing has been asserted on it. Ask at once: in chai, any other look at it hides that. */
export function isBareChain(value: unknown): boolean {
  try {
    return isReference(value) && (BARE_TESTS.some((isBare) => isBare(value)) || isExpectation(value));
  } catch {
    return false;
  }
}

/** Whether the source of `fn` shows that. A chain that ends in `.to.be` is just like one that ends in `.true`. */
export function endsInBareChain(fn: Callable, value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    "not" in value &&
    BARE_ENDING.test(Function.prototype.toString.call(fn))
  );
}
