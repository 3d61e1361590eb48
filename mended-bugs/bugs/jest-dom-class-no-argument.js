import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toHaveClass() with no argument passes",
  library: "jest-dom",
  faulty: "1.8.1",
  mended: "1.10.0",
  source: "commit f4991cd",
  forms: jestDom("toHaveClass"),
  passing: () => [element('<p class="big red"></p>'), "red"],
  failing: () => [element('<p class="big red"></p>'), "blue"],
  reproduce: ({ assert }) => passes(() => assert(element("<p></p>"))),
};
