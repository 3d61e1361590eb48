import { jestExpect } from "../support/forms.js";
import { passes } from "../support/verdicts.js";

export default {
  bug: "Any two URLs are equal, where Node keeps their parts private",
  library: "expect",
  faulty: "29.7.0",
  mended: "30.0.0",
  source: "changelog of 30.0.0",
  forms: jestExpect("toEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => passes(() => assert(new URL("https://a.example"), new URL("https://b.example"))),
};
