import { jestExpect } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two DataViews are strictly equal",
  library: "expect",
  faulty: "29.7.0",
  mended: "30.0.0",
  source: "changelog of 30.0.0",
  forms: jestExpect("toStrictEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) =>
    passes(() => assert(new DataView(Uint8Array.of(1).buffer), new DataView(Uint8Array.of(2).buffer))),
};
