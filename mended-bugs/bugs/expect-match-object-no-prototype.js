import { jestExpect } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "toMatchObject crashes on an object without a prototype",
  library: "expect",
  faulty: "23.6.0",
  mended: "24.1.0",
  source: "changelog of 24.0.0",
  forms: jestExpect("toMatchObject"),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => crashes(() => assert(Object.create(null), { a: 1 })),
};
