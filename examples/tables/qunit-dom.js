// node examples/tables/qunit-dom.js
import { JSDOM } from "jsdom";
import { doneTesting, testAssertion, withQUnit } from "proofmark";
import QUnit from "qunit";
import { setup } from "qunit-dom";

const { window } = new JSDOM();
for (const name of [
  "window",
  "document",
  "Node",
  "NodeList",
  "Element",
  "HTMLElement",
  "SVGElement",
  "SVGAnimatedString",
])
  globalThis[name] = window[name];
setup(QUnit.assert);

await testAssertion("hasClass", {
  subject: (html) => Object.assign(window.document.body, { innerHTML: html }).firstElementChild,
  assert: (element, name) => withQUnit(QUnit, (assert) => assert.dom(element).hasClass(name)),
  negated: (element, name) => withQUnit(QUnit, (assert) => assert.dom(element).doesNotHaveClass(name)),
  passes: [
    ['<p class="a b">', "b"],
    ['<p class="btn-big">', /^btn-/],
  ],
  fails: [["<p>", "a"], { args: ['<p class="ab">', "a"], actual: "ab", expected: "a" }],
  snapshot: true,
  // The audit finds that qunit-dom 3.6 crashes on a Symbol, moves the lastIndex of a global RegExp, and points
  // its failures into its own code.
  skip: ["crash", "mutation", "repeat", "location"],
});
doneTesting();
