import { jestExtended } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "toIncludeAllPartialMembers is content with one property of a partial member",
  library: "jest-extended",
  faulty: "1.1.0",
  mended: "1.2.0",
  source: "commit a041abf",
  forms: jestExtended("toIncludeAllPartialMembers"),
  passing: [
    [
      { id: 1, name: "Ann" },
      { id: 2, name: "Bo" },
    ],
    [{ id: 1 }],
  ],
  failing: [
    [
      { id: 1, name: "Ann" },
      { id: 2, name: "Bo" },
    ],
    [{ id: 3 }],
  ],
  reproduce: ({ assert }) => passes(() => assert([{ id: 1, name: "Ann" }], [{ id: 1, name: "Bo" }])),
};
