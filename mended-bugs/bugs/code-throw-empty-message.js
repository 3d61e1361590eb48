import { hapiCode, withoutNegation } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "throw accepts any message where it expects an empty one",
  library: "code",
  faulty: "1.0.0",
  mended: "1.2.1",
  source: "commit 30a39b0",
  forms: withoutNegation(hapiCode((to, message) => to.throw(message))),
  passing: [
    () => {
      throw new Error("full");
    },
    "full",
  ],
  failing: [
    () => {
      throw new Error("full");
    },
    "closed",
  ],
  reproduce: ({ assert }) =>
    passes(() =>
      assert(() => {
        throw new Error("full");
      }, ""),
    ),
};
