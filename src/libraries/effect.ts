import type { Library } from "./library.js";

/** Effect, and fp-ts with io-ts, whose results are tagged alike. */
export const effect: Library = {
  failureTags: ["Left", "None", "Failure"],
};
