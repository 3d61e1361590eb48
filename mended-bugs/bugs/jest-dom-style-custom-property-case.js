import { element } from "../support/dom.js";
import { jestDom6 } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toHaveStyle does not find a custom property with a capital in its name",
  library: "@testing-library/jest-dom",
  faulty: "6.1.4",
  mended: "6.1.5",
  source: "commit b7b7c6a",
  heldBack: true,
  forms: jestDom6("toHaveStyle"),
  passing: () => [element('<p style="display: none"></p>'), "display: none"],
  failing: () => [element('<p style="display: none"></p>'), "display: flex"],
  reproduce: ({ assert }) => fails(() => assert(element('<p style="--gapSize: 4px"></p>'), "--gapSize: 4px")),
};
