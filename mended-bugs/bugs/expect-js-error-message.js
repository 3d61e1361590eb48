import { expectJs } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "A failure shows an Error as {}",
  library: "expect.js",
  faulty: "0.2.0",
  mended: "0.3.0",
  source: "changelog of 0.3.0",
  forms: expectJs((to, expected) => to.be(expected)),
  passing: [1, 1],
  failing: [1, 2],
  reproduce: ({ assert }) => messageOf(() => assert(new Error("Disk full"), null)).includes("expected {}"),
};
