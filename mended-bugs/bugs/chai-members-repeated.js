import { chai } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "members ignores how often a member occurs",
  library: "chai",
  faulty: "3.5.0",
  mended: "4.0.2",
  source: "commit 3fdb542",
  forms: chai((to, expected) => to.have.members(expected)),
  passing: [
    [1, 2, 3],
    [3, 1, 2],
  ],
  failing: [
    [1, 2, 3],
    [1, 2, 4],
  ],
  reproduce: ({ assert }) => passes(() => assert([1, 2, 2], [1, 2])),
};
