import type { Library } from "./library.js";

/** `sinon.assert`, sinon's mocks and sinon-chai. */
export const sinon: Library = {
  packages: ["sinon", "sinon-chai"],
  failures: [{ name: "AssertError" }, { name: "ExpectationError" }],
};
