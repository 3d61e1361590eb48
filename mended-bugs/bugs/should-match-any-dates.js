import { should } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two Dates match",
  library: "should",
  faulty: "12.0.0",
  mended: "13.0.0",
  source: "changelog of 13.0.0",
  heldBack: true,
  forms: should("match"),
  passing: [{ a: 1, b: "two" }, { a: 1 }],
  failing: [{ a: 1, b: "two" }, { a: 2 }],
  reproduce: ({ assert }) => passes(() => assert({ at: new Date(2001, 0) }, { at: new Date(2002, 0) })),
};
