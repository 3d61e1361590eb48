import type { Library } from "./library.js";

/** Mocha, which has no assertions of its own. */
export const mocha: Library = {
  packages: ["mocha"],
  variables: /^MOCHA_WORKER_ID$/,
  readTapEnding: ({ message }) =>
    /^Timeout of \d+ms exceeded/.test(String(message)) ? { error: undefined } : undefined,
};
