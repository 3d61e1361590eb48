import type { Library } from "./library.js";

/** `sinon.assert`, sinon's mocks and sinon-chai. */
export const sinon: Library = {
  packages: ["sinon", "sinon-chai"],
  failures: [{ name: "AssertError" }, { name: "ExpectationError" }],
  misuses: [
    {
      name: "AssertError",
      message: /(^fake is not a spy| is not (stubbed|a function)|^\w+ takes 1 argument but .*)$/,
    },
  ],
  readMock(fn) {
    const spy = fn as { isSinonProxy?: unknown; displayName?: string; args: unknown[][] };
    if (spy.isSinonProxy !== true) return undefined;
    return { name: spy.displayName?.replace(/^(spy|stub|fake)$/, ""), calls: spy.args };
  },
};
