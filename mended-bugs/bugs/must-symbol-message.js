import { must } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "A failure shows a Symbol as undefined",
  library: "must",
  faulty: "0.13.1",
  mended: "0.13.2",
  source: "changelog of 0.13.2",
  forms: must((to, expected) => to.equal(expected)),
  passing: [42, 42],
  failing: [42, 43],
  reproduce: ({ assert }) => messageOf(() => assert(Symbol("id"), 42)).startsWith("undefined"),
};
