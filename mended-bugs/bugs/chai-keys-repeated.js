import { chai } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "A key that is expected twice stands in for another",
  library: "chai",
  faulty: "6.2.2",
  mended: "6.3.0",
  source: "commit 8bb3a93",
  forms: chai((to, keys) => to.have.keys(keys)),
  passing: [{ a: 1, b: 2 }, ["a", "b"]],
  failing: [{ a: 1, b: 2 }, ["a", "c"]],
  reproduce: ({ assert }) => passes(() => assert({ a: 1, b: 2 }, ["a", "a"])),
};
