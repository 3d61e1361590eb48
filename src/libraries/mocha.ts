import type { Library } from "./library.js";

/** Mocha, which has no assertions of its own. */
export const mocha: Library = {
  packages: ["mocha"],
  variables: /^MOCHA_WORKER_ID$/,
  readTapEnding: ({ message }) =>
    /^Timeout of \d+ms exceeded| was thrown, throw an Error|^Promise rejected with no or falsy reason/.test(
      String(message),
    )
      ? { error: undefined }
      : undefined,
};
