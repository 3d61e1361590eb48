import { chai } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "A property whose value is undefined is taken to be missing",
  library: "chai",
  faulty: "1.9.2",
  mended: "2.0.0",
  source: "commit 32826c0",
  forms: chai((to, name) => to.have.property(name)),
  passing: [{ a: 1 }, "a"],
  failing: [{ a: 1 }, "b"],
  reproduce: ({ assert }) => fails(() => assert({ a: undefined }, "a")),
};
