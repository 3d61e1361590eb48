import { element } from "../support/dom.js";
import { chaiDom } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "style does not find a custom property",
  library: "chai-dom",
  faulty: "1.10.0",
  mended: "1.11.0",
  source: "commit 2a3070f",
  forms: chaiDom((to, name, value) => to.have.style(name, value)),
  passing: () => [element('<p style="color: rgb(255, 0, 0)">Hello</p>'), "color", "rgb(255, 0, 0)"],
  failing: () => [element('<p style="color: rgb(255, 0, 0)">Hello</p>'), "color", "rgb(0, 0, 255)"],
  reproduce: ({ assert }) => fails(() => assert(element('<p style="--gap: 4px">Hello</p>'), "--gap", "4px")),
};
