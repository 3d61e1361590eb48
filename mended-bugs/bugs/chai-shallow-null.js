import { chaiPlugin, withoutNegation } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "null does not match an expected null",
  library: "chai-shallow-deep-equal",
  faulty: "1.0.0",
  mended: "1.1.0",
  source: "commit 607e0e3",
  // Neither release supports `not`.
  forms: withoutNegation(chaiPlugin((to, expected) => to.shallowDeepEqual(expected))),
  passing: [{ id: 1, name: "Ann" }, { name: "Ann" }],
  failing: [{ id: 1, name: "Ann" }, { name: "Bob" }],
  reproduce: ({ assert }) => !passes(() => assert({ a: null }, { a: null })),
};
