import { jestExtended } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: 'toBeArrayOfSize calls the length of an empty array "Not Accessible"',
  library: "jest-extended",
  faulty: "0.11.5",
  mended: "1.0.0",
  source: "commit 4c14fba",
  forms: jestExtended("toBeArrayOfSize"),
  passing: [[1, 2], 2],
  failing: [[1, 2], 3],
  reproduce: ({ assert }) => messageOf(() => assert([], 1)).includes("Not Accessible"),
};
