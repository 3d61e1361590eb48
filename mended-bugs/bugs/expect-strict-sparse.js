import { jestExpect } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toStrictEqual takes a hole for undefined",
  library: "expect",
  faulty: "23.6.0",
  mended: "24.1.0",
  source: "changelog of 24.0.0",
  forms: jestExpect("toStrictEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => passes(() => assert(new Array(1), [undefined])),
};
