import type { Library } from "./library.js";

/** fast-check. */
export const fastCheck: Library = {
  packages: ["fast-check"],
  envelopes: [{ message: /^Property failed after \d+ tests/ }],
  // Before version 4, and with `includeErrorInReport`, it quotes the error and has no cause.
  crashes: [{ message: /^Property failed after [^]*^Got (error: )?(Type|Reference)Error\b/m }],
};
