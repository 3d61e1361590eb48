import { element } from "../support/dom.js";
import { chaiDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A hidden element in a shadow root passes displayed",
  library: "chai-dom",
  faulty: "1.11.0",
  mended: "1.12.0",
  source: "commit 09aa4f2",
  forms: chaiDom((to) => to.be.displayed),
  passing: () => [element("<p>Hello</p>")],
  failing: () => [element('<p style="display: none">Hello</p>')],
  reproduce: ({ assert }) => {
    const root = element("<div></div>").attachShadow({ mode: "open" });
    root.innerHTML = "<p hidden>Hello</p>";
    return passes(() => assert(root.firstElementChild));
  },
};
