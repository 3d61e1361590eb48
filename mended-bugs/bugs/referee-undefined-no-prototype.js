import { referee } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "isUndefined crashes on an object without a prototype",
  library: "@sinonjs/referee",
  faulty: "6.0.0",
  mended: "6.0.1",
  source: "commit ed9ca59",
  heldBack: true,
  forms: referee("isUndefined"),
  passing: [undefined],
  failing: [{ a: 1 }],
  reproduce: ({ assert }) => crashes(() => assert(Object.create(null))),
};
