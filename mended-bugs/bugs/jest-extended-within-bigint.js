import { jestExtended } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toBeWithin fails for BigInts",
  library: "jest-extended",
  faulty: "5.0.1",
  mended: "5.0.2",
  source: "commit 89c99c4",
  forms: jestExtended("toBeWithin"),
  passing: [2, 1, 3],
  failing: [5, 1, 3],
  reproduce: ({ assert }) => fails(() => assert(2n, 1n, 3n)),
};
