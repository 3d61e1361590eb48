import type { Library } from "./library.js";

/** node-tap. */
export const nodeTap: Library = {
  drivenPackages: ["@tapjs", "minipass", "tap"],
  variables: /^(TAP|TAP_(CHILD|JOB)_\w+)$/,
  inProcessPackages: ["@tapjs", "libtap", "tap"],
  exitCodeVariables: ["TAP_CHILD_ID"],
};
