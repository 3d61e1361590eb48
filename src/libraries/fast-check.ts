import type { Library } from "./library.js";

/** fast-check. */
export const fastCheck: Library = {
  packages: ["fast-check"],
  envelopes: [{ message: /^Property failed after \d+ tests/ }],
  crashes: [
    // Before version 4, and with `includeErrorInReport`, it quotes the error and has no cause.
    { message: /^Property failed after [^]*^Got (error: )?(Type|Reference)Error\b/m },
    // It did not get to a verdict.
    { message: /^(Failed to run property|Property (interrupted after|timeout: exceeded))/ },
    { message: /^(Unexpected value received: not an instance of Arbitrary|Invalid property encountered)/ },
  ],
  // A property that has not been given to `assert`.
  isNoSuccess: (value) => "isAsync" in value && "generate" in value && "run" in value,
};
