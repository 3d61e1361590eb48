import { element, focused } from "../support/dom.js";
import { jestDom } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: ".not.toHaveFocus asks for an element with focus",
  library: "@testing-library/jest-dom",
  faulty: "5.16.2",
  mended: "5.16.3",
  source: "commit 6988a67",
  forms: jestDom("toHaveFocus"),
  passing: () => [focused(element("<input>"))],
  failing: () => [element("<input>")],
  reproduce: ({ negated }) =>
    messageOf(() => negated(focused(element("<input>")))).includes("Expected element with focus"),
};
