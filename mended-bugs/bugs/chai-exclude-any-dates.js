import { chaiPlugin } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two Dates are equal after excludingEvery",
  library: "chai-exclude",
  faulty: "3.0.0",
  mended: "3.0.1",
  source: "commit 5d237db",
  forms: chaiPlugin((to, key, expected) => to.excludingEvery(key).deep.equal(expected)),
  passing: [{ a: 1, b: 2 }, "a", { b: 2 }],
  failing: [{ a: 1, b: 2 }, "a", { b: 3 }],
  reproduce: ({ assert }) => passes(() => assert({ id: 1, at: new Date(0) }, "id", { at: new Date(1) })),
};
