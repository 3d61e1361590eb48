import { jestExpect } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toHaveProperty fails for the empty name",
  library: "expect",
  faulty: "27.4.6",
  mended: "27.5.1",
  source: "changelog of 27.5.0",
  forms: jestExpect("toHaveProperty"),
  passing: [{ a: { b: 1 } }, "a.b", 1],
  failing: [{ a: { b: 1 } }, "a.b", 2],
  reproduce: ({ assert }) => fails(() => assert({ "": 1 }, "", 1)),
};
