import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any object matches an expected Date",
  library: "chai-subset",
  faulty: "1.3.0",
  mended: "1.4.0",
  source: "commit b5b74b4",
  forms: chaiPlugin((to, expected) => to.containSubset(expected)),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => passes(() => assert({ at: {} }, { at: new Date(0) })),
};
