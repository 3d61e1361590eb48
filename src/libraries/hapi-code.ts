import type { Library } from "./library.js";

/** @hapi/code. Its failures are plain errors, and its refusals have the name of sinon's failures. */
export const hapiCode: Library = {
  packages: ["@hapi/code"],
  failures: [
    { field: "at", message: /^(.*: )?Expected [^]* to / },
    { frame: /\.fail \(.*@hapi[\\/]code[\\/]/ },
  ],
  misuses: [{ name: "AssertError", frame: /@hapi[\\/]code[\\/]/ }],
};
