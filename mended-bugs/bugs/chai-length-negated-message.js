import { chai } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: 'The failure of not.length.least has its "not" on the wrong side',
  library: "chai",
  faulty: "1.4.2",
  mended: "1.5.0",
  source: "commit 4033c14",
  forms: chai((to, expected) => to.have.length.least(expected)),
  passing: [[1, 2, 3], 2],
  failing: [[1, 2, 3], 4],
  reproduce: ({ negated }) => messageOf(() => negated([1, 2, 3], 2)).includes("to not have a length below"),
};
