import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toHaveStyle ignores a property whose expected value is empty",
  library: "@testing-library/jest-dom",
  faulty: "5.11.0",
  mended: "5.11.1",
  source: "commit 5bea350",
  forms: jestDom("toHaveStyle"),
  passing: () => [element('<p style="width: 10px; height: 5px"></p>'), { width: "10px" }],
  failing: () => [element('<p style="width: 10px; height: 5px"></p>'), { width: "20px" }],
  reproduce: ({ assert }) =>
    passes(() => assert(element('<p style="width: 10px; height: 5px"></p>'), { width: "10px", height: "" })),
};
