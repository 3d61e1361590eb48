import { hapiCode } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "length crashes on null",
  library: "code",
  faulty: "5.1.0",
  mended: "5.1.2",
  source: "commit 70c82c7",
  forms: hapiCode((to, size) => to.have.length(size)),
  passing: [[1, 2], 2],
  failing: [[1, 2], 3],
  reproduce: ({ assert }) => crashes(() => assert(null, 2)),
};
