// A matcher like jest-dom's, and its table.
import { expect } from "expect";
import { JSDOM } from "jsdom";
import { testMatcher } from "proofmark";
import { seed } from "./bugs.js";

export function table(bug) {
  const seeded = seed(bug);

  function toHaveClass(element, name) {
    if (!element?.classList) throw new Error("The received value must be an element.");
    const [received, expected] = seeded.colors(this.utils.printReceived, this.utils.printExpected);
    const { classList, className, tagName } = element;
    const pass = seeded.verdict(classList.contains(name), className.includes(name));
    const claim = `${this.isNot ? "not " : ""}to ${seeded.words("have", "carry")} the class`;
    const message = () => `expected ${received(className)} ${claim} ${expected(name)}`;
    if (seeded.throws(!pass && !this.isNot)) throw new Error(message());
    return { pass: seeded.negation(pass, this.isNot), message, actual: seeded.actual(className, tagName) };
  }

  return testMatcher(
    { toHaveClass },
    {
      expect,
      subject: (html) => JSDOM.fragment(html).firstElementChild,
      passes: [['<p class="a b">', "b"]],
      fails: [["<p>", "a"], { args: ['<p class="ab">', "a"], actual: "ab" }],
      refuses: [["only text", "a"]],
      snapshot: true,
      color: true,
      audit: false,
    },
  );
}
