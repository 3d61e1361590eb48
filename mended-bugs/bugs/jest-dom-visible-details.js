import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "toBeVisible crashes on a details element",
  library: "@testing-library/jest-dom",
  faulty: "5.16.3",
  mended: "5.16.4",
  source: "commit af18453",
  heldBack: true,
  forms: jestDom("toBeVisible"),
  passing: () => [element("<p>Hello</p>")],
  failing: () => [element('<p style="display: none">Hello</p>')],
  reproduce: ({ assert }) => crashes(() => assert(element("<details open>Hello</details>"))),
};
