import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toBeVisible ignores the attribute hidden",
  library: "jest-dom",
  faulty: "3.1.2",
  mended: "3.1.3",
  source: "commit 4d5427b",
  forms: jestDom("toBeVisible"),
  passing: () => [element("<p>Hello</p>")],
  failing: () => [element('<p style="display: none">Hello</p>')],
  reproduce: ({ assert }) => passes(() => assert(element('<p hidden style="display: block">Hello</p>'))),
};
