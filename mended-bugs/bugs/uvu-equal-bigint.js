import { uvu } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "equal crashes where it should fail for an object that holds a BigInt",
  library: "uvu",
  faulty: "0.5.5",
  mended: "0.5.6",
  source: "commit d764c08",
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
  reproduce: ({ assert }) => crashes(() => assert({ a: 1n }, { a: 2n })),
};
