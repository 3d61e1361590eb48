import { must } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "A failure shows NaN in an object as null",
  library: "must",
  faulty: "0.13.2",
  mended: "0.13.4",
  source: "changelog of 0.13.3",
  forms: must((to, expected) => to.eql(expected)),
  passing: [{ a: 1 }, { a: 1 }],
  failing: [{ a: 1 }, { a: 2 }],
  reproduce: ({ assert }) => messageOf(() => assert({ a: NaN }, { a: 1 })).includes("null"),
};
