import { jestExpect } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toEqual ignores the properties of an iterable",
  library: "expect",
  faulty: "27.5.1",
  mended: "28.1.3",
  source: "changelog of 28.0.0",
  forms: jestExpect("toEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) =>
    passes(() => assert({ a: 1, *[Symbol.iterator]() {} }, { a: 2, *[Symbol.iterator]() {} })),
};
