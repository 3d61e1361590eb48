import { element } from "../support/dom.js";
import { chaiDom } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "empty does not take an element in an iframe for an element",
  library: "chai-dom",
  faulty: "1.7.0",
  mended: "1.8.0",
  source: "commit 7ca0409",
  forms: chaiDom((to) => to.be.empty),
  passing: () => [element("<ul></ul>")],
  failing: () => [element("<ul><li>One</li></ul>")],
  reproduce: ({ assert }) => {
    const { body } = element("<iframe></iframe>").contentDocument;
    body.innerHTML = "<ul><li>One</li></ul>";
    return passes(() => assert(body.firstElementChild));
  },
};
