import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two Sets are equal",
  library: "deep-equal-in-any-order",
  faulty: "2.0.6",
  mended: "2.1.0",
  source: "commit 00d31ed",
  forms: chaiPlugin((to, expected) => to.deep.equalInAnyOrder(expected)),
  passing: [{ a: [1, 2] }, { a: [2, 1] }],
  failing: [{ a: [1, 2] }, { a: [1, 3] }],
  reproduce: ({ assert }) => passes(() => assert(new Set([1, 5]), new Set([1, 3]))),
};
