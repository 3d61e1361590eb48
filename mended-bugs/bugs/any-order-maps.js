import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two Maps are equal",
  library: "deep-equal-in-any-order",
  faulty: "2.0.3",
  mended: "2.0.4",
  source: "commit 34767ef",
  forms: chaiPlugin((to, expected) => to.deep.equalInAnyOrder(expected)),
  passing: [{ a: [1, 2] }, { a: [2, 1] }],
  failing: [{ a: [1, 2] }, { a: [1, 3] }],
  reproduce: ({ assert }) => passes(() => assert(new Map([["a", 1]]), new Map([["a", 2]]))),
};
