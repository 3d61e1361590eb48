import { chai } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "An object whose Symbol.iterator is no function passes iterable",
  library: "chai",
  faulty: "6.2.2",
  mended: "6.3.0",
  source: "code of 6.3.0",
  heldBack: true,
  forms: chai((to) => to.be.iterable),
  passing: [[1, 2]],
  failing: [42],
  reproduce: ({ assert }) => passes(() => assert({ [Symbol.iterator]: true })),
};
