import type { Library } from "./library.js";

/** `sinon.assert`, sinon's mocks and sinon-chai. */
export const sinon: Library = {
  packages: ["sinon", "sinon-chai"],
  failures: [{ name: "AssertError" }, { name: "ExpectationError" }],
  readMock(fn) {
    const spy = fn as { isSinonProxy?: unknown; displayName?: string; args: unknown[][] };
    if (spy.isSinonProxy !== true) return undefined;
    return { name: spy.displayName?.replace(/^(spy|stub|fake)$/, ""), calls: spy.args };
  },
};
