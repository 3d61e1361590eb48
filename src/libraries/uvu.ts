import type { Library } from "./library.js";

/** uvu. Its failures have the code of node:assert's. */
export const uvu: Library = {
  packages: ["uvu"],
  inProcessPackages: ["uvu"],
};
