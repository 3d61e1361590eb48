import { runInNewContext } from "node:vm";
import { jestExpect } from "../support/forms.js";
import { fails } from "../support/verdicts.js";

export default {
  bug: "toStrictEqual fails for a plain object from another realm",
  library: "expect",
  faulty: "30.3.0",
  mended: "30.4.0",
  source: "changelog of 30.4.0",
  heldBack: true,
  forms: jestExpect("toStrictEqual"),
  passing: [
    { a: 1, b: [2, 3] },
    { a: 1, b: [2, 3] },
  ],
  failing: [
    { a: 1, b: [2, 3] },
    { a: 2, b: [2, 3] },
  ],
  reproduce: ({ assert }) => fails(() => assert(runInNewContext("({ a: 1 })"), { a: 1 })),
};
