import { expectJs } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two RegExps pass eql",
  library: "expect.js",
  faulty: "0.2.0",
  mended: "0.3.0",
  source: "changelog of 0.3.0",
  forms: expectJs((to, expected) => to.eql(expected)),
  passing: [{ a: 1 }, { a: 1 }],
  failing: [{ a: 1 }, { a: 2 }],
  reproduce: ({ assert }) => passes(() => assert(/a/, /b/)),
};
