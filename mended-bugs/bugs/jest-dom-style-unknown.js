import { element } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any element passes toHaveStyle with a value that is not valid",
  library: "@testing-library/jest-dom",
  faulty: "4.1.1",
  mended: "4.1.2",
  source: "commit d048768",
  forms: jestDom("toHaveStyle"),
  passing: () => [element('<p style="width: 10px"></p>'), "width: 10px"],
  failing: () => [element('<p style="width: 10px"></p>'), "width: 20px"],
  reproduce: ({ assert }) => passes(() => assert(element("<p></p>"), "color: nonsense")),
};
