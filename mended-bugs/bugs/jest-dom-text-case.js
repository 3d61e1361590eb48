import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toHaveTextContent ignores case",
  library: "jest-dom",
  faulty: "2.1.1",
  mended: "3.0.0",
  source: "commit 6a50378",
  forms: jestDom("toHaveTextContent"),
  passing: () => [element("<p>Hello world</p>"), "Hello"],
  failing: () => [element("<p>Hello world</p>"), "Goodbye"],
  reproduce: ({ assert }) => passes(() => assert(element("<p>Hello</p>"), "HELLO")),
};
