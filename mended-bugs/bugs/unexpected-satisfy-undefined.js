import { unexpected } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any value satisfies an expected undefined",
  library: "unexpected",
  faulty: "13.0.0",
  mended: "13.0.1",
  source: "commit 5561915",
  heldBack: true,
  forms: unexpected("to satisfy", "not to satisfy"),
  passing: [{ a: 1, b: 2 }, { a: 1 }],
  failing: [{ a: 1, b: 2 }, { a: 2 }],
  reproduce: ({ assert }) => passes(() => assert({ a: 1 }, { a: undefined })),
};
