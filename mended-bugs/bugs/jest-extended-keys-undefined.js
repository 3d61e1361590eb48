import { jestExtended } from "../support/forms.js";
import { crashes } from "../support/verdicts.js";

export default {
  bug: "toContainKeys crashes on undefined",
  library: "jest-extended",
  faulty: "0.11.5",
  mended: "1.0.0",
  source: "commit 75f97ab",
  forms: jestExtended("toContainKeys"),
  passing: [{ a: 1, b: 2 }, ["a"]],
  failing: [{ a: 1, b: 2 }, ["c"]],
  reproduce: ({ assert }) => crashes(() => assert(undefined, ["a"])),
};
