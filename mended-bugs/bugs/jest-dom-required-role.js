import { element } from "../support/dom.js";
import { jestDom6 } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toBeRequired ignores aria-required on a textbox, a listbox or a checkbox",
  library: "@testing-library/jest-dom",
  faulty: "6.4.2",
  mended: "6.4.5",
  source: "commit 20aca33",
  heldBack: true,
  forms: jestDom6("toBeRequired"),
  passing: () => [element("<input required>")],
  failing: () => [element("<input>")],
  reproduce: ({ assert }) => fails(() => assert(element('<div role="textbox" aria-required="true"></div>'))),
};
