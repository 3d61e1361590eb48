import { jestExpect } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "toBeInstanceOf crashes on null",
  library: "expect",
  faulty: "23.5.0",
  mended: "23.6.0",
  source: "changelog of 23.6.0",
  forms: jestExpect("toBeInstanceOf"),
  passing: [new Map(), Map],
  failing: [new Map(), Set],
  reproduce: ({ assert }) => crashes(() => assert(null, Map)),
};
