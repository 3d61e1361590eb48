import { chai } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "keys and not.keys both fail for an object with a further key",
  library: "chai",
  faulty: "3.5.0",
  mended: "4.0.2",
  source: "commit f37d2c2",
  forms: chai((to, keys) => to.have.keys(keys)),
  passing: [{ a: 1, b: 2 }, ["a", "b"]],
  failing: [{ a: 1, b: 2 }, ["a", "c"]],
  reproduce: ({ assert, negated }) =>
    [assert, negated].every((form) => fails(() => form({ a: 1, b: 2 }, ["a"]))),
};
