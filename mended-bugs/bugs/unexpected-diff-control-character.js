import { unexpected } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "The diff of two strings leaves a control character raw where both changed lines have it",
  library: "unexpected",
  faulty: "12.0.3",
  mended: "12.0.4",
  source: "commit ba694de",
  heldBack: true,
  forms: unexpected("to equal", "not to equal"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => messageOf(() => assert("\0 left", "\0 right")).includes("\0"),
};
