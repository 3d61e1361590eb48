import type { Library } from "./library.js";

/** Deno, and its standard library, whose failures are named as chai's are. */
export const deno: Library = {
  packages: ["@std", "@jsr/std__assert", "@jsr/std__expect"],
  matcherPackages: ["@std/expect", "@jsr/std__expect"],
  crashes: [{ name: "NotCapable" }],
  runtimeLocation: /^ext:/,
};
