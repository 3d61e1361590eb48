import type { Library } from "./library.js";

/** node-tap. */
export const nodeTap: Library = {
  drivenPackages: ["@tapjs", "minipass", "tap"],
  variables: /^(TAP|TAP_(CHILD|JOB)_\w+)$/,
  inProcessPackages: ["@tapjs", "libtap", "tap"],
  exitCodeVariables: ["TAP_CHILD_ID"],
  readTapEnding({ tapCaught, expired, type: name, code, errno, stack, test }, description) {
    if (description === "test unfinished" && test !== undefined) return { error: undefined, isInName: true };
    if (expired !== undefined) return { error: undefined };
    if (tapCaught === undefined) return undefined;
    return { error: stack === undefined ? undefined : { name, code, errno } };
  },
};
