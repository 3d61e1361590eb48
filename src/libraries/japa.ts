import type { Library } from "./library.js";

/** Japa, whose entry is a file of the user's. */
export const japa: Library = {
  inProcessPackages: ["@japa"],
};
