import type { Library } from "./library.js";

/** vite-node, a loader that stays the entry of the process and wraps each module in a function. */
export const viteNode: Library = {
  inProcessPackages: ["vite-node"],
};
