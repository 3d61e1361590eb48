import { uvu } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "equal crashes on null where it expects an array",
  library: "uvu",
  faulty: "0.5.2",
  mended: "0.5.3",
  source: "commit c6ef0b7",
  heldBack: true,
  forms: uvu("equal"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => crashes(() => assert(null, [1])),
};
