import type { Library } from "./library.js";

const THREW = /^(Died on test #\d+|Promise rejected during ".*"): /;

/** QUnit. */
export const qunit: Library = {
  drivenPackages: ["qunit"],
  extensionReport: /\bAssert\.pushResult /,
  inProcessPackages: ["qunit"],
  readTapEnding({ severity, message, stack }) {
    if (severity !== "failed") return undefined;
    // An error is read from the head of its stack, which anything else that was thrown lacks.
    const threwNoError =
      THREW.test(String(message)) && !/^\w+(Error|Exception)\b|^Error\b/.test(String(stack));
    return threwNoError || /^Test took longer than \d+ms/.test(String(message))
      ? { error: undefined }
      : undefined;
  },
};
