// An extension like qunit-dom, and its table.
import { JSDOM } from "jsdom";
import colors from "picocolors";
import { testAssertion, withQUnit } from "proofmark";
import QUnit from "qunit";
import { seed } from "./bugs.js";

export function table(bug) {
  const seeded = seed(bug);

  const textAssertion = (negated) =>
    function ({ textContent, outerHTML }, expected) {
      const [red, green] = seeded.colors(colors.red, colors.green);
      const pass = seeded.verdict(textContent === expected, textContent.startsWith(expected));
      const claim = `${negated ? "is not" : "is"} ${green(expected)}`;
      const message = `The ${seeded.words("text", "content")} ${red(textContent)} ${claim}`;
      if (seeded.throws(!pass && !negated)) throw new Error(message);
      const result = seeded.negation(pass, negated) !== negated;
      this.pushResult({ result, message, actual: seeded.actual(textContent, outerHTML), expected });
    };
  Object.assign(QUnit.assert, { hasText: textAssertion(false), lacksText: textAssertion(true) });

  return testAssertion("hasText", {
    subject: (html) => JSDOM.fragment(html).firstElementChild,
    assert: (element, text) => withQUnit(QUnit, (assert) => assert.hasText(element, text)),
    negated: (element, text) => withQUnit(QUnit, (assert) => assert.lacksText(element, text)),
    passes: [["<p>a</p>", "a"]],
    fails: [["<p>ab</p>", "a"], { args: ["<p>b</p>", "a"], actual: "b" }],
    snapshot: true,
    color: true,
    audit: false,
  });
}
