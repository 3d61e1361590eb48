import type { Library } from "./library.js";

/** chalk, which is an ES module from version 5 on. */
export const chalk: Library = {
  colorSwitch: {
    module: "chalk",
    on: (chalk: { default?: object }) => [chalk.default ?? chalk, { level: 1 }],
  },
};
