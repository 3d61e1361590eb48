import { jestExpect } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A primitive equals its wrapper object",
  library: "expect",
  faulty: "24.9.0",
  mended: "25.1.0",
  source: "changelog of 25.1.0",
  forms: jestExpect("toEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => passes(() => assert(new Number(1), 1)),
};
