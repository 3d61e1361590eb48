import { chaiPlugin, withoutNegation } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A missing property matches an expected empty object",
  library: "chai-shallow-deep-equal",
  faulty: "1.1.0",
  mended: "1.3.0",
  source: "commit 0124dd5",
  // Neither release supports `not`.
  forms: withoutNegation(chaiPlugin((to, expected) => to.shallowDeepEqual(expected))),
  passing: [{ id: 1, name: "Ann" }, { name: "Ann" }],
  failing: [{ id: 1, name: "Ann" }, { name: "Bob" }],
  reproduce: ({ assert }) => passes(() => assert({}, { a: {} })),
};
