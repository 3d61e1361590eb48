import { chaiPlugin } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "eql keeps the excluded key in the expected object",
  library: "chai-exclude",
  faulty: "2.0.2",
  mended: "2.0.3",
  source: "commit 9243498",
  forms: chaiPlugin((to, key, expected) => to.excluding(key).eql(expected)),
  passing: [{ a: 1, b: 2 }, "a", { b: 2 }],
  failing: [{ a: 1, b: 2 }, "a", { b: 3 }],
  reproduce: ({ assert }) => fails(() => assert({ a: 1, b: 2 }, "a", { a: 9, b: 2 })),
};
