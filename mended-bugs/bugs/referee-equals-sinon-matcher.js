import { referee } from "../support/forms.js";
import { require } from "../support/load.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "equals takes a matcher of Sinon's for a plain object",
  library: "@sinonjs/referee",
  faulty: "10.0.0",
  mended: "10.0.1",
  source: "changelog of 10.0.1",
  heldBack: true,
  forms: referee("equals"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => fails(() => assert({ name: "Ada" }, { name: require("sinon").match.string })),
};
