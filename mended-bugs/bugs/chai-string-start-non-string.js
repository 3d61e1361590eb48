import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "An array passes startWith for its first member",
  library: "chai-string",
  faulty: "1.1.6",
  mended: "1.2.0",
  source: "commit 7a56229",
  forms: chaiPlugin((to, prefix) => to.startWith(prefix)),
  passing: ["abcdef", "abc"],
  failing: ["abcdef", "def"],
  reproduce: ({ assert }) => passes(() => assert(["abc", "def"], "abc")),
};
