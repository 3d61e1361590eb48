import { jestExtended } from "../support/forms.js";
import { messageOf } from "../support/verdicts.js";

export default {
  bug: "The failure of toContainAnyKeys names another matcher",
  library: "jest-extended",
  faulty: "2.0.0",
  mended: "2.1.0",
  source: "commit a080051",
  heldBack: true,
  forms: jestExtended("toContainAnyKeys"),
  passing: [{ a: 1, b: 2 }, ["a", "c"]],
  failing: [{ a: 1, b: 2 }, ["c", "d"]],
  reproduce: ({ assert }) => messageOf(() => assert({ x: 1 }, ["y"])).includes("toContainValue"),
};
