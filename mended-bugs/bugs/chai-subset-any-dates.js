import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two Dates match",
  library: "chai-subset",
  faulty: "1.1.0",
  mended: "1.2.0",
  source: "commit ce5dae0",
  forms: chaiPlugin((to, expected) => to.containSubset(expected)),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => passes(() => assert({ at: new Date(0) }, { at: new Date(1) })),
};
