import { chaiPlugin } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "A Date is not like another of the same time",
  library: "chai-like",
  faulty: "0.2.14",
  mended: "1.1.1",
  source: "commit f1856ac",
  forms: chaiPlugin((to, expected) => to.be.like(expected)),
  passing: [{ id: 1, name: "Ann" }, { name: "Ann" }],
  failing: [{ id: 1, name: "Ann" }, { name: "Bob" }],
  reproduce: ({ assert }) => fails(() => assert({ at: new Date(0) }, { at: new Date(0) })),
};
