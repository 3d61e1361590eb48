import type { Library } from "./library.js";

/** QUnit. */
export const qunit: Library = {
  drivenPackages: ["qunit"],
  extensionReport: /\bAssert\.pushResult /,
  inProcessPackages: ["qunit"],
  readTapEnding: ({ severity, message }) =>
    severity === "failed" && /^Test took longer than \d+ms/.test(String(message))
      ? { error: undefined }
      : undefined,
};
