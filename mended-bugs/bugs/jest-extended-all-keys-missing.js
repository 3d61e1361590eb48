import { jestExtended } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: '{} passes toContainAllKeys(["a"])',
  library: "jest-extended",
  faulty: "0.6.0",
  mended: "0.6.1",
  source: "commit f48c2b0",
  forms: jestExtended("toContainAllKeys"),
  passing: [{ a: 1, b: 2 }, ["a", "b"]],
  failing: [{ a: 1, b: 2 }, ["a", "c"]],
  reproduce: ({ assert }) => passes(() => assert({}, ["a"])),
};
