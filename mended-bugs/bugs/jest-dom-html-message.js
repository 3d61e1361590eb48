import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "The failure of toContainHTML does not say what was expected",
  library: "@testing-library/jest-dom",
  faulty: "5.11.7",
  mended: "5.11.8",
  source: "commit 0bd1ed9",
  forms: jestDom("toContainHTML"),
  passing: () => [element("<p><b>Hello</b></p>"), "<b>Hello</b>"],
  failing: () => [element("<p><b>Hello</b></p>"), "<i>Hello</i>"],
  reproduce: ({ assert }) =>
    /^(?!.*Goodbye)./s.test(messageOf(() => assert(element("<p>Hello</p>"), "Goodbye"))),
};
